Option Explicit

' Starts other programs. No command interpreter is involved, so "&" and "%" mean nothing.

Public Sub OpenTarget(ByVal target As String)
    Dim wanted As Variant
    wanted = target ' FollowHyperlink would cut a path at "#"
    CreateObject("Shell.Application").ShellExecute wanted
End Sub

' The program is r(2), and its arguments follow.
Public Sub Launch(r As Variant)
    Dim whole As String, i As Long
    For i = 2 To UBound(r)
        ' Shell converts to the system's code page, where a missing character could even become a quote.
        If StrConv(StrConv(CStr(r(i)), vbFromUnicode), vbUnicode) <> r(i) Then Err.Raise 1000, "demahc", DmTextWith("characters", CStr(r(i)))
        whole = whole & " " & Quoted(r(i))
    Next
    Shell Mid$(whole, 2), vbHide
End Sub

' As the C runtime reads it: backslashes count double only before a quote.
Private Function Quoted(ByVal word As String) As String
    Dim i As Long, letter As String, slashes As String, inside As String
    For i = 1 To Len(word)
        letter = Mid$(word, i, 1)
        If letter = """" Then inside = inside & slashes & "\"
        If letter = "\" Then slashes = slashes & "\" Else slashes = ""
        inside = inside & letter
    Next
    Quoted = """" & inside & slashes & """"
End Function
