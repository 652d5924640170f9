Option Explicit

Private Sub Workbook_Open()
    If Not DmOnMac() Then DmLater 1, DmWizardJob, ""
End Sub

Private Sub Workbook_BeforeClose(Cancel As Boolean)
    ' Excel would open the add-in again to run a timer that is still set.
    DmCancelTimers
End Sub
