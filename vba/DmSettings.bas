Option Explicit
Option Private Module

' The user's settings, and text in the user's language.
' Settings come from one file that "demahc install" writes, and never from a workbook or its folder.

Private loaded As Boolean
Private settingLines As Object ' a Collection

Public Function DmOnMac() As Boolean
    DmOnMac = InStr(1, Application.OperatingSystem, "Mac", vbTextCompare) > 0
End Function

' Late-bound, so that the add-in also compiles where Excel has no Hwnd.
Public Function DmWindow() As Long
    Dim program As Object
    Set program = Application
    DmWindow = program.Hwnd
End Function

Public Function DmSetting(ByVal key As String) As String
    Dim entry As Variant, equals As Long
    If Not loaded Then ReadSettings
    For Each entry In settingLines
        equals = InStr(entry, "=")
        If equals > 0 Then
            If UCase$(Trim$(Left$(entry, equals - 1))) = key Then DmSetting = Unescaped(Trim$(Mid$(entry, equals + 1)))
        End If
    Next
End Function

Public Sub DmForgetSettings()
    loaded = False
End Sub

Private Sub ReadSettings()
    Dim channel As Integer, entry As String, part As Variant, slash As String
    Set settingLines = New Collection
    loaded = True
    If DmOnMac() Or Environ("APPDATA") = "" Then Exit Sub
    slash = Application.PathSeparator
    On Error GoTo unreadable
    channel = FreeFile
    Open Environ("APPDATA") & slash & "demahc" & slash & "excel.conf" For Input As #channel
    Do While Not EOF(channel)
        Line Input #channel, entry
        For Each part In Split(entry, vbLf) ' Line Input ends a line only at a carriage return
            settingLines.Add part
        Next
    Loop
    Close #channel
unreadable:
End Sub

' VBA reads files in the system's code page, so the file is ASCII and spells other characters as %u00F1.
Private Function Unescaped(ByVal spelled As String) As String
    Dim parts As Variant, i As Long, whole As String
    If spelled = "" Then Exit Function
    parts = Split(spelled, "%u")
    whole = parts(0)
    For i = 1 To UBound(parts)
        If UCase$(Left$(parts(i), 4)) Like "[0-9A-F][0-9A-F][0-9A-F][0-9A-F]" Then
            whole = whole & ChrW(256& * CLng("&H" & Left$(parts(i), 2)) + CLng("&H" & Mid$(parts(i), 3, 2))) & Mid$(parts(i), 5)
        Else
            whole = whole & "%u" & parts(i)
        End If
    Next
    Unescaped = whole
End Function

Public Function DmLanguage() As String
    Dim chosen As String
    chosen = LCase$(DmSetting("LANGUAGE"))
    If chosen <> "en" And chosen <> "es" Then chosen = ExcelLanguage()
    DmLanguage = chosen
End Function

Private Function ExcelLanguage() As String
    ExcelLanguage = "en"
    On Error GoTo unknown
    If Application.International(xlCountryCode) = 34 Then ExcelLanguage = "es"
unknown:
End Function

' The add-in's own sheet has a row for each text: its key, the English, the Spanish. The functions' help comes last.
Public Function DmKeyAt(ByVal position As Long) As String
    DmKeyAt = ThisWorkbook.Worksheets(1).Cells(position, 1).Value
End Function

Public Function DmTextAt(ByVal position As Long) As String
    DmTextAt = ThisWorkbook.Worksheets(1).Cells(position, IIf(DmLanguage() = "es", 3, 2)).Value
End Function

Public Function DmText(ByVal key As String) As String
    Dim position As Long
    position = 1
    Do Until DmKeyAt(position) = key Or DmKeyAt(position) = ""
        position = position + 1
    Loop
    DmText = DmTextAt(position)
End Function

Public Function DmTextWith(ByVal key As String, ByVal detail As String) As String
    DmTextWith = Replace(DmText(key), "{detail}", detail)
End Function
