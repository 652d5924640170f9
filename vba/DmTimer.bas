Option Explicit
Option Private Module

' Jobs that wait for Excel to be idle. Only the earliest is booked with OnTime, so there is one booking to cancel.

Public Const DmWizardJob As String = "#wizard"

Private jobs As Collection ' of Array(time, action, argument)
Private booked As Boolean
Private bookedFor As Date

Public Sub DmLater(ByVal seconds As Double, ByVal actionId As String, ByVal argument As String)
    Dim i As Long, job As Variant
    If jobs Is Nothing Then Set jobs = New Collection
    For i = jobs.Count To 1 Step -1
        job = jobs.Item(i)
        If job(1) = actionId And job(2) = argument Then jobs.Remove i
    Next
    ' OnTime counts whole seconds.
    jobs.Add Array(DateAdd("s", -Int(-seconds), Now), actionId, argument)
    Rebook
End Sub

Public Sub DmCancelTimers()
    Set jobs = New Collection
    Rebook
End Sub

Public Sub DmTimerFired()
    Dim due As Collection, i As Long, job As Variant, host As DmHost
    If jobs Is Nothing Then Exit Sub
    booked = False
    Set due = New Collection
    i = 1
    Do While i <= jobs.Count
        job = jobs.Item(i)
        If job(0) <= bookedFor Then
            due.Add job
            jobs.Remove i
        Else
            i = i + 1
        End If
    Loop
    Rebook
    For Each job In due
        If job(1) = DmWizardJob Then
            DmDescribeFunctions
        Else
            Set host = New DmHost
            host.RunAction job(1), job(2)
        End If
    Next
End Sub

Private Sub Rebook()
    Dim job As Variant
    If booked Then Unbook
    For Each job In jobs
        If Not booked Or job(0) < bookedFor Then bookedFor = job(0)
        booked = True
    Next
    If booked Then Application.OnTime bookedFor, DmMacro("DmTimerFired")
End Sub

Private Sub Unbook()
    booked = False
    On Error Resume Next ' Excel complains if the booking has just run
    Application.OnTime bookedFor, DmMacro("DmTimerFired"), , False
End Sub

Public Function DmMacro(ByVal procedureName As String) As String
    DmMacro = "'" & Replace(ThisWorkbook.Name, "'", "''") & "'!" & procedureName
End Function
