Option Explicit

' Runs a button's action: Python asks, and this carries out each request. demahc.addin.actions defines the verbs.
' It is a class because a formula in any workbook can call the functions of a standard module.

Private books As DmBooks
Private dialogs As DmDialogs

Public Sub RunAction(ByVal actionId As String, ByVal argument As String)
    Dim request As Variant, answer As Variant, fault As String, refusal As String, session As String
    Set books = New DmBooks
    Set dialogs = New DmDialogs
    DmCross "actions", "start", Array(actionId, DmLanguage(), argument), request, fault
    Do While fault = ""
        If request(1) = "done" Then Exit Sub
        session = request(0)
        Attempt request, answer, refusal
        If refusal = "" Then
            DmCross "actions", "resume", Array(session, answer), request, fault
        Else
            DmCross "actions", "fail", Array(session, refusal), request, fault
        End If
    Loop
    Application.StatusBar = False
    dialogs.Tell fault, "error"
End Sub

Private Sub Attempt(request As Variant, answer As Variant, refusal As String)
    Dim said As Collection, flat() As Variant, i As Long, one As Variant
    Set said = New Collection
    answer = Empty
    refusal = ""
    On Error GoTo failed
    CarryOut request, said
    If said.Count = 0 Then Exit Sub
    ReDim flat(0 To said.Count - 1)
    For Each one In said
        flat(i) = one
        i = i + 1
    Next
    answer = flat
    Exit Sub
failed:
    refusal = Err.Description
    If refusal = "" Then refusal = "Error " & Err.Number
End Sub

Private Sub CarryOut(r As Variant, said As Collection)
    Dim launcher As DmLauncher
    Set launcher = New DmLauncher
    Select Case r(1)
        Case "context": books.GiveContext said
        Case "sheets": books.GiveSheets r(2), said
        Case "names": books.GiveNames r(2), r(3), r(4), said
        Case "read": books.GiveValues r, said
        Case "read_formula": books.GiveFormula r(2), r(3), r(4), said
        Case "write": books.PutValues r
        Case "write_formula": books.PutFormula r(2), r(3), r(4), r(5)
        Case "find_formulas": books.FindFormulas r(2), r(3), said
        Case "replace_formulas": books.ReplaceFormulas r
        Case "insert_sheet": books.InsertSheet r(2), r(3), said
        Case "select": books.ShowCells r(2), r(3), r(4)
        Case "save_copy": books.SaveCopy r(2), r(3), said
        Case "message": dialogs.Tell r(2), r(3)
        Case "status": dialogs.ShowStatus r(2)
        Case "confirm": dialogs.Confirm r(2), said
        Case "ask": dialogs.Ask r(2), r(3), r(4), said
        Case "choose": dialogs.ChooseItem r, said
        Case "pick_cell": dialogs.PickCell r(2), said
        Case "pick_file": dialogs.PickFile r(2), r(3), r(4), r(5), said
        Case "open": launcher.OpenTarget r(2)
        Case "launch": launcher.Launch r
        Case "later": DmLater r(2), r(3), r(4)
        Case Else: Err.Raise 1000, "demahc", DmTextWith("old_addin", CStr(r(1)))
    End Select
End Sub
