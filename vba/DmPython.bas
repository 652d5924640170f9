Option Explicit
Option Private Module

' The one Python process, shared by every workbook. XLPy, in the xlwings module, starts it with the two procedures
' named XLPy... here. They take the place of xlwings' own, which let the active workbook choose what is run.

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr

Private Const RETRY_SECONDS As Long = 30

Private server As Object
Private lastTrouble As String
Private troubledAt As Date

' There is no shell, so "&" in a path is harmless. -P keeps the current folder, which may be that of a workbook from
' someone else, off Python's path.
Public Function XLPyCommand() As String
    XLPyCommand = """" & DmSetting("INTERPRETER") & """ -P -m demahc.addin.excel.server " & DmLanguage() & " $(CLSID)"
End Function

Public Sub XLPyLoadDLL()
    Dim dllPath As String
    dllPath = DmSetting("DLL_FOLDER") & "\" & XLPyDLLName
    If LoadLibraryW(StrPtr(dllPath)) = 0 Then Err.Raise 1000, "demahc", DmTextWith("no_dll", dllPath)
End Sub

' Starts Python if need be. Gives "", or the reason why it cannot be reached.
Private Function Trouble() As String
    If Not server Is Nothing Then Exit Function
    ' Otherwise each of a thousand cells would wait for its own failure.
    If lastTrouble = "" Or Abs(Now - troubledAt) * 86400 > RETRY_SECONDS Then
        lastTrouble = Connect()
        troubledAt = Now
    End If
    Trouble = lastTrouble
End Function

Public Sub DmForgetTrouble()
    lastTrouble = ""
End Sub

Private Function Connect() As String
    Dim cause As String
    DmForgetSettings
    If DmOnMac() Then
        Connect = DmText("mac")
    ElseIf DmSetting("INTERPRETER") = "" Or DmSetting("DLL_FOLDER") = "" Then
        Connect = DmText("no_settings")
    Else
        On Error GoTo failed
        Set server = XLPy()
    End If
    Exit Function
failed:
    cause = Err.Description
    Connect = DmTextWith("no_python", cause)
End Function

' Calls one of the "functions" or "actions" that Python serves, and sets either answer or fault. A Python that has died
' is started again once.
Public Sub DmCross(ByVal served As String, ByVal functionName As String, arguments As Variant, answer As Variant, fault As String)
    Dim attempt As Long
    For attempt = 1 To 2
        fault = Trouble()
        If fault <> "" Then Exit Sub
        CrossOnce "demahc.addin.excel.served_" & served, functionName, arguments, answer, fault
        If Not server Is Nothing Then Exit Sub
    Next
End Sub

Public Function DmConnected() As Boolean
    DmConnected = Not server Is Nothing
End Function

Private Sub CrossOnce(ByVal moduleName As String, ByVal functionName As String, arguments As Variant, answer As Variant, fault As String)
    On Error GoTo failed
    ' xlwings is given no workbook: it would look there for sheets of Python code.
    ' The inner brackets pass by value, as its own wrappers do.
    answer = server.CallUDF((moduleName), (functionName), (arguments))
    Exit Sub
failed:
    fault = Err.Description
    If fault = "" Then fault = "Error " & Err.Number
    Select Case Err.Number
        ' The ways in which COM says that the other process has gone.
        Case 462, &H800706BA, &H800706BE, &H800706BF, &H80010007, &H80010012, &H80010108, &H800401FD
            Set server = Nothing
    End Select
End Sub
