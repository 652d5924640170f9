Option Explicit

' The ribbon's callbacks. A control's id is the key of its label, and a button's tag is its action.

Public Sub DmGetLabel(control As Object, ByRef shown As Variant)
    shown = DmText(control.ID)
End Sub

Public Sub DmGetTip(control As Object, ByRef shown As Variant)
    shown = DmText(control.ID & "_tip")
End Sub

Public Sub DmPress(control As Object)
    Dim host As DmHost
    Set host = New DmHost
    DmForgetTrouble
    host.RunAction control.Tag, ""
End Sub
