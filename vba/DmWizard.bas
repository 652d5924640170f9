Option Explicit
Option Private Module

' Gives the function wizard each function's category, description and argument help. Excel forgets them when it
' closes. They are given in short turns while it is idle, so that it starts no slower, and without Python.

Private Const TURN_SECONDS As Double = 0.25
Private Const MOST_TRIES As Long = 5

Private position As Long
Private tries As Long

Public Sub DmDescribeFunctions()
    Dim began As Double
    ' MacroOptions fails while no workbook is showing, as on the start screen or in Protected View. And a change made
    ' by a macro would end a copy that the user is about to paste.
    If ActiveWorkbook Is Nothing Or Application.CutCopyMode <> 0 Then
        DmLater 3, DmWizardJob, ""
        Exit Sub
    End If
    If position = 0 Then position = 1
    began = Timer
    Do While DmKeyAt(position) <> ""
        If Left$(DmKeyAt(position), 3) = "DM_" Then
            If Described(DmKeyAt(position), Split(DmTextAt(position), vbLf)) Then
                tries = 0
            Else
                tries = tries + 1
                If tries < MOST_TRIES Then Exit Do
            End If
        End If
        position = position + 1
        If Abs(Timer - began) > TURN_SECONDS Then Exit Do
    Loop
    ThisWorkbook.Saved = True
    If DmKeyAt(position) <> "" Then DmLater 1, DmWizardJob, ""
End Sub

' parts: the description, then the help of each argument. There is one category, since Excel documents room for only
' 18 new ones, among all add-ins. The names sort by family anyway.
Private Function Described(ByVal functionName As String, parts As Variant) As Boolean
    Dim helps() As String, i As Long
    On Error GoTo refused
    ReDim helps(1 To UBound(parts))
    For i = 1 To UBound(parts)
        helps(i) = parts(i)
    Next
    Application.MacroOptions Macro:=DmMacro(functionName), Description:=CStr(parts(0)), Category:="demahc", ArgumentDescriptions:=helps
    Described = True
refused:
End Function
