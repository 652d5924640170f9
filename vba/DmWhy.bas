Option Explicit

Public Function DM_WHY(cell As Variant) As Variant
    If IsObject(cell) Then
        DM_WHY = DmReason(cell)
    Else
        DM_WHY = CVErr(xlErrValue)
    End If
End Function
