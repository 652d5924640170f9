Option Explicit

' Writes to cells. A sheet that is protected without a password is opened for the moment, then protected as it was.

' kind: "values", "formula", or "same kind" for a formula that replaces another.
Public Sub Store(ByVal area As Object, ByVal kind As String, content As Variant)
    Dim sheet As Object, was As Variant, cause As String
    Set sheet = area.Worksheet
    If sheet.ProtectContents And Not Editable(area) Then
        was = ProtectionOf(sheet)
        sheet.Unprotect "" ' with no argument, Excel would ask the user for a password
    End If
    cause = Stored(area, kind, content)
    If IsArray(was) Then
        sheet.Protect , was(0), True, was(1), was(2), was(3), was(4), was(5), was(6), was(7), was(8), was(9), was(10), was(11), was(12), was(13)
    End If
    If cause <> "" Then Err.Raise 1000, "demahc", cause
End Sub

Private Function Editable(ByVal area As Object) As Boolean
    If IsNull(area.Locked) Then Exit Function ' some are locked
    If area.Locked Then Exit Function
    Editable = Not area.Cells(1, 1).HasArray
End Function

' In the order of Protect's arguments.
Private Function ProtectionOf(ByVal sheet As Object) As Variant
    Dim allowed As Object
    Set allowed = sheet.Protection
    ProtectionOf = Array(sheet.ProtectDrawingObjects, sheet.ProtectScenarios, sheet.ProtectionMode, _
        allowed.AllowFormattingCells, allowed.AllowFormattingColumns, allowed.AllowFormattingRows, _
        allowed.AllowInsertingColumns, allowed.AllowInsertingRows, allowed.AllowInsertingHyperlinks, _
        allowed.AllowDeletingColumns, allowed.AllowDeletingRows, allowed.AllowSorting, allowed.AllowFiltering, _
        allowed.AllowUsingPivotTables)
End Function

Private Function Stored(ByVal area As Object, ByVal kind As String, content As Variant) As String
    On Error GoTo failed
    If kind = "values" Then
        area.Value = content
    ElseIf kind = "formula" Then
        area.Formula = content
    ElseIf area.Cells(1, 1).HasArray Then
        area.FormulaArray = content
    ElseIf HasFormula2(area) Then
        area.Formula2 = content
    Else
        area.Formula = content
    End If
    Exit Function
failed:
    Stored = Err.Description & " (" & Err.Number & ")"
End Function

Private Function HasFormula2(ByVal area As Object) As Boolean
    On Error GoTo older
    HasFormula2 = Len(area.Cells(1, 1).Formula2) >= 0
older:
End Function
