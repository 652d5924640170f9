Option Explicit

' Asks for a password with Windows' own dialog. Neither of Excel's input boxes can hide what is typed.

Private Type CredUiInfo
    byteCount As Long
    owner As LongPtr
    messageText As LongPtr
    captionText As LongPtr
    banner As LongPtr
End Type

Private Declare PtrSafe Function CredUIPromptForCredentialsW Lib "credui" (info As CredUiInfo, ByVal targetName As LongPtr, _
    ByVal reserved As LongPtr, ByVal authError As Long, ByVal userName As LongPtr, ByVal userSize As Long, _
    ByVal secret As LongPtr, ByVal secretSize As Long, keep As Long, ByVal flags As Long) As Long

' KEEP_USERNAME, GENERIC_CREDENTIALS, ALWAYS_SHOW_UI and DO_NOT_PERSIST
Private Const DIALOG_FLAGS As Long = &H140082
Private Const USER_CANCELLED As Long = 1223

Public Sub Ask(ByVal words As String, ByVal caption As String, said As Collection)
    Dim info As CredUiInfo, userName As String, secret As String, keep As Long, outcome As Long
    userName = caption & String$(514, 0)
    secret = String$(257, 0)
    info.byteCount = LenB(info)
    info.owner = DmWindow()
    info.messageText = StrPtr(words)
    info.captionText = StrPtr(caption)
    outcome = CredUIPromptForCredentialsW(info, StrPtr(caption), 0, 0, StrPtr(userName), 514, StrPtr(secret), 257, keep, DIALOG_FLAGS)
    If outcome = 0 Then
        said.Add Left$(secret, InStr(secret, vbNullChar) - 1)
    ElseIf outcome <> USER_CANCELLED Then
        Err.Raise 1000, "demahc", "CredUIPromptForCredentials: " & outcome
    End If
End Sub
