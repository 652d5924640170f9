Option Explicit

' Added to the add-in by vba.py: the way out to the tests' process, and the ways in.

Public HarnessBridge As Object

Public Sub HarnessConnect(bridge)
    Set HarnessBridge = bridge
End Sub

Public Function Outside(ByVal what As String, arguments)
    Dim request(0) As New com.sun.star.beans.NamedValue, reply
    request(0).Name = what
    request(0).Value = Packed(arguments)
    reply = HarnessBridge.execute(request)
    If reply(0) <> 0 Then Err.Raise reply(0), "bridge", reply(1)
    If IsArray(reply(1)) Then
        If reply(1)(0) = "<cells>" Then
            Set Outside = Workbooks(reply(1)(1)).Worksheets(reply(1)(2)).Range(reply(1)(3))
            Exit Function
        End If
    End If
    Outside = Unpacked(reply(1))
End Function

' UNO has no error values, and takes a date for a number.
Private Function Packed(content)
    Dim items(), i As Long, j As Long, inner()
    If IsError(content) Then
        Packed = Array("<error>", CStr(content))
    ElseIf Not IsArray(content) Then
        If VarType(content) = vbDate Then Packed = Array("<date>", CDbl(content)) Else Packed = content
    ElseIf UBound(content) < LBound(content) Then
        Packed = Array()
    Else
        ReDim items(0 To UBound(content) - LBound(content))
        For i = LBound(content) To UBound(content)
            If IsGrid(content) Then
                ReDim inner(0 To UBound(content, 2) - LBound(content, 2))
                For j = 0 To UBound(inner)
                    inner(j) = content(i, j + LBound(content, 2))
                Next
                items(i - LBound(content)) = Packed(inner)
            Else
                items(i - LBound(content)) = Packed(content(i))
            End If
        Next
        Packed = items
    End If
End Function

Private Function IsGrid(content) As Boolean
    On Error GoTo flat
    IsGrid = UBound(content, 2) >= LBound(content, 2)
flat:
End Function

' Rows become a two-dimensional array, as they do in COM.
Private Function Unpacked(content)
    Dim grid(), i As Long, j As Long
    Unpacked = content
    If Not IsArray(content) Then Exit Function
    If Not IsArray(content(0)) Then Exit Function
    ReDim grid(0 To UBound(content), 0 To UBound(content(0)))
    For i = 0 To UBound(grid, 1)
        For j = 0 To UBound(grid, 2)
            grid(i, j) = content(i)(j)
        Next
    Next
    Unpacked = grid
End Function

Public Function HarnessShow(content)
    HarnessShow = Packed(content)
End Function

Public Function HarnessControl(ByVal id As String, ByVal tag As String)
    Dim control As New StandInControl
    control.ID = id
    control.Tag = tag
    Set HarnessControl = control
End Function

' Stand-ins for what needs a person, or is missing from LibreOffice.

Public Function StandInMsgBox(words, buttons, title)
    StandInMsgBox = Outside("MsgBox", Array(words, buttons))
End Function

Public Function StandInInputBox(words, title, suggested)
    StandInInputBox = Outside("InputBox", Array(words, suggested))
End Function

Public Function StandInExcelInputBox(words, title, Optional suggested = "", Optional a, Optional b, Optional c, Optional d, Optional kind)
    If kind = 8 Then
        Set StandInExcelInputBox = Outside("PickCell", Array(words))
    Else
        StandInExcelInputBox = Outside("Ask", Array(words, suggested))
    End If
End Function

Public Function StandInGetOpenFilename(kinds, index, title)
    StandInGetOpenFilename = Outside("PickFile", Array(title, kinds, ""))
End Function

Public Function StandInGetSaveAsFilename(suggested, kinds, index, title)
    StandInGetSaveAsFilename = Outside("PickFile", Array(title, kinds, suggested))
End Function

Public Sub StandInPassword(words, title, said)
    Dim typed
    typed = Outside("Password", Array(words))
    If VarType(typed) = vbString Then said.Add typed
End Sub

Public Sub StandInShellExecute(target)
    Outside "ShellExecute", Array(target)
End Sub

Public Sub StandInShell(commandLine, style)
    Outside "Shell", Array(commandLine)
End Sub

Public Sub StandInOnTime(due, macro, Optional latest, Optional schedule = True)
    Outside "OnTime", Array(CDbl(due), macro, schedule)
End Sub

Public Sub StandInMacroOptions(Macro, Description, Category, ArgumentDescriptions)
    Outside "MacroOptions", Array(Macro, Category, Description, ArgumentDescriptions)
End Sub

Public Function StandInCaller()
    Set StandInCaller = Outside("Caller", Array())
End Function
