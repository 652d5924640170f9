Option Explicit

' The requests that talk to the user. Nothing is added to said if the user cancels.

Private Const TITLE As String = "demahc"
Private Const LONGEST As Long = 800 ' MsgBox and InputBox cut their text at about 1,000 characters
Private Const ITEMS_A_PAGE As Long = 15

Public Sub Tell(ByVal words As String, ByVal level As String)
    Dim icon As Long, cut As Long
    icon = vbInformation
    If level = "warning" Then icon = vbExclamation
    If level = "error" Then icon = vbCritical
    Do While Len(words) > LONGEST
        cut = InStrRev(words, vbLf, LONGEST)
        If cut < LONGEST \ 2 Then cut = LONGEST
        If MsgBox(Left$(words, cut), icon + vbOKCancel, TITLE) = vbCancel Then Exit Sub
        words = Mid$(words, cut + 1)
    Loop
    MsgBox words, icon, TITLE
End Sub

Public Sub ShowStatus(ByVal words As String)
    If words = "" Then Application.StatusBar = False Else Application.StatusBar = Left$(words, 250)
End Sub

Public Sub Confirm(ByVal words As String, said As Collection)
    said.Add CBool(MsgBox(words, vbQuestion + vbYesNo, TITLE) = vbYes)
End Sub

Public Sub Ask(ByVal words As String, ByVal suggested As String, ByVal hidden As Boolean, said As Collection)
    Dim typed As Variant, password As DmPassword
    If hidden Then
        Set password = New DmPassword
        password.Ask words, TITLE, said
    Else
        ' Unlike VBA's InputBox, this one tells Cancel from an empty answer, but it takes only 255 characters.
        If Len(words) > 255 Then
            Tell words, "info"
            words = Left$(words, 250) & "..."
        End If
        typed = Application.InputBox(words, TITLE, suggested, , , , , 2)
        If VarType(typed) <> vbBoolean Then said.Add CStr(typed)
    End If
End Sub

' A numbered list, a page at a time. The items start at r(3).
Public Sub ChooseItem(r As Variant, said As Collection)
    Dim total As Long, first As Long, following As Long, page As String, typed As String, hint As String
    total = UBound(r) - 2
    first = 1
    Do
        page = Left$(r(2), 250) & vbLf
        following = first
        Do While following <= total And following < first + ITEMS_A_PAGE
            If following > first And Len(page) + Len(r(following + 2)) > LONGEST Then Exit Do
            page = page & vbLf & following & ". " & Left$(r(following + 2), 200)
            following = following + 1
        Loop
        hint = IIf(first = 1 And following > total, "type_number", "type_number_or_more")
        typed = Trim$(InputBox(page & vbLf & vbLf & DmText(hint), TITLE, IIf(following > total, "", "+")))
        If typed = "" Then Exit Sub
        If typed = "+" Then
            first = IIf(following > total, 1, following)
        ElseIf Len(typed) < 7 And Not (typed Like "*[!0-9]*") Then
            If CLng(typed) >= 1 And CLng(typed) <= total Then
                said.Add CLng(typed)
                Exit Sub
            End If
        End If
    Loop
End Sub

Public Sub PickCell(ByVal words As String, said As Collection)
    Dim area As Object
    On Error GoTo cancelled ' Cancel gives False, which is no object
    Set area = Application.InputBox(Left$(words, 255), TITLE, , , , , , 8)
    said.Add area.Worksheet.Parent.Name
    said.Add area.Worksheet.Name
    said.Add area.Areas(1).Address
cancelled:
End Sub

Public Sub PickFile(ByVal words As String, ByVal mode As String, ByVal suggested As String, ByVal pattern As String, said As Collection)
    Dim chosen As Variant, kinds As String
    If pattern = "" Then pattern = "*.*"
    kinds = "(" & pattern & ")," & pattern
    If mode = "save" Then
        chosen = Application.GetSaveAsFilename(suggested, kinds, 1, words)
    Else
        chosen = Application.GetOpenFilename(kinds, 1, words)
    End If
    If VarType(chosen) = vbString Then said.Add chosen
End Sub
