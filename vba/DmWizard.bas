Option Explicit
Option Private Module

' Gives the function wizard each function's category, description and argument help. Excel forgets them when it
' closes. They are given a batch at a time while it is idle, so that it starts no slower, and without Python.

Private Const BATCH As Long = 100
Private Const MOST_TRIES As Long = 5

Private position As Long
Private tries As Long

Public Sub DmDescribeFunctions()
    Dim done As Long
    ' MacroOptions fails while no workbook is showing, as on the start screen or in Protected View.
    If ActiveWorkbook Is Nothing Then
        DmLater 5, DmWizardJob, ""
        Exit Sub
    End If
    If position = 0 Then position = 1
    Do While done < BATCH And DmKeyAt(position) <> ""
        If Left$(DmKeyAt(position), 3) = "DM_" Then
            If Not Described(DmKeyAt(position), Split(DmTextAt(position), vbLf)) Then
                tries = tries + 1
                If tries < MOST_TRIES Then Exit Do
            End If
            done = done + 1
        End If
        position = position + 1
    Loop
    ThisWorkbook.Saved = True
    If DmKeyAt(position) <> "" Then DmLater 1, DmWizardJob, ""
End Sub

' parts: the category, the description, then the help of each argument.
Private Function Described(ByVal functionName As String, parts As Variant) As Boolean
    Dim helps() As String, i As Long
    On Error GoTo refused
    ReDim helps(0 To UBound(parts) - 2)
    For i = 2 To UBound(parts)
        helps(i - 2) = parts(i)
    Next
    Application.MacroOptions Macro:=DmMacro(functionName), Description:=CStr(parts(1)), Category:=CStr(parts(0)), ArgumentDescriptions:=helps
    Described = True
refused:
End Function
