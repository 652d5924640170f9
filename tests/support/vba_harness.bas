Option Explicit

' Added to the add-in by vba.py: the way out to the tests' process, and the ways in.

Public HarnessBridge As Object
Private activeName As String

Public Sub HarnessConnect(bridge)
    Set HarnessBridge = bridge
End Sub

Public Function Outside(ByVal what As String, arguments)
    Dim request(0) As New com.sun.star.beans.NamedValue, reply
    request(0).Name = what
    request(0).Value = Packed(arguments)
    reply = HarnessBridge.execute(request)
    If reply(0) <> 0 Then Err.Raise reply(0), "bridge", reply(1)
    If (what = "PickCell" Or what = "Caller") And IsArray(reply(1)) Then
        Set Outside = GapRange(Workbooks(reply(1)(0)).Worksheets(reply(1)(1)), reply(1)(2))
    Else
        Outside = Unpacked(reply(1))
    End If
End Function

' UNO has no error values, and takes a date for a number.
Private Function Packed(content)
    Dim items(), i As Long, j As Long, inner()
    If IsError(content) Then
        Packed = Array("<error>", CStr(content))
    ElseIf Not IsArray(content) Then
        If VarType(content) = vbDate Then Packed = Array("<date>", CDbl(content)) Else Packed = content
    ElseIf UBound(content) < LBound(content) Then
        Packed = Array()
    Else
        ReDim items(0 To UBound(content) - LBound(content))
        For i = LBound(content) To UBound(content)
            If IsGrid(content) Then
                ReDim inner(0 To UBound(content, 2) - LBound(content, 2))
                For j = 0 To UBound(inner)
                    inner(j) = content(i, j + LBound(content, 2))
                Next
                items(i - LBound(content)) = Packed(inner)
            Else
                items(i - LBound(content)) = Packed(content(i))
            End If
        Next
        Packed = items
    End If
End Function

Private Function IsGrid(content) As Boolean
    On Error GoTo flat
    IsGrid = UBound(content, 2) >= LBound(content, 2)
flat:
End Function

' Rows become a two-dimensional array, as they do in COM.
Private Function Unpacked(content)
    Dim grid(), i As Long, j As Long
    Unpacked = content
    If Not IsArray(content) Then Exit Function
    If Not IsArray(content(0)) Then Exit Function
    ReDim grid(0 To UBound(content), 0 To UBound(content(0)))
    For i = 0 To UBound(grid, 1)
        For j = 0 To UBound(grid, 2)
            grid(i, j) = content(i)(j)
        Next
    Next
    Unpacked = grid
End Function

Public Function HarnessShow(content)
    HarnessShow = Packed(content)
End Function

Public Function HarnessControl(ByVal id As String, ByVal tag As String)
    Dim control As New StandInControl
    control.ID = id
    control.Tag = tag
    Set HarnessControl = control
End Function

' Stand-ins for what needs a person, or Windows.

Public Function StandInMsgBox(words, buttons, title)
    StandInMsgBox = Outside("Message", Array(words, buttons))
End Function

Public Function StandInSystem()
    StandInSystem = Outside("System", Array())
End Function

Public Function StandInInputBox(words, title, suggested)
    StandInInputBox = Outside("InputBox", Array(words, suggested))
End Function

Public Function StandInExcelInputBox(words, title, Optional suggested = "", Optional a, Optional b, Optional c, Optional d, Optional kind)
    If kind = 8 Then
        Set StandInExcelInputBox = Outside("PickCell", Array(words))
    Else
        StandInExcelInputBox = Outside("Ask", Array(words, suggested))
    End If
End Function

Public Function StandInGetOpenFilename(kinds, index, title)
    StandInGetOpenFilename = Outside("PickFile", Array(title, kinds, ""))
End Function

Public Function StandInGetSaveAsFilename(suggested, kinds, index, title)
    StandInGetSaveAsFilename = Outside("PickFile", Array(title, kinds, suggested))
End Function

Public Sub StandInPassword(words, title, said)
    Dim typed
    typed = Outside("Password", Array(words))
    If VarType(typed) = vbString Then said.Add typed
End Sub

Public Sub StandInShellExecute(target)
    Outside "ShellExecute", Array(target)
End Sub

Public Sub StandInShell(commandLine, style)
    Outside "Shell", Array(commandLine)
End Sub

Public Sub StandInOnTime(due, macro, Optional latest, Optional schedule = True)
    Outside "OnTime", Array(CDbl(due), macro, schedule)
End Sub

Public Sub StandInMacroOptions(Macro, Description, Category, ArgumentDescriptions)
    Outside "MacroOptions", Array(Macro, Category, Description, ArgumentDescriptions)
End Sub

Public Function StandInCaller()
    Set StandInCaller = Outside("Caller", Array())
End Function

' The gaps in LibreOffice's imitation of Excel's objects, filled as Microsoft documents them.

' LibreOffice gives 0 for a cell that holds an error.
Public Function GapValue(area, ByVal member As String)
    Dim content, failed, code As Long, corner
    If member = "Value" Then content = area.Value Else content = area.Value2
    corner = area.CellRange.RangeAddress
    For Each failed In area.CellRange.queryFormulaCells(com.sun.star.sheet.FormulaResult.ERROR).Cells
        code = IIf(failed.Error = 532, 2007, IIf(failed.Error = 32767, 2042, 2015))
        If IsArray(content) Then
            content(failed.CellAddress.Row - corner.StartRow + 1, failed.CellAddress.Column - corner.StartColumn + 1) = CVErr(code)
        Else
            content = CVErr(code)
        End If
    Next
    GapValue = content
End Function

' LibreOffice takes any error value for a missing argument.
Public Function GapIsMissing(Optional given) As Boolean
    GapIsMissing = IsMissing(given)
    On Error Resume Next
    If GapIsMissing Then GapIsMissing = Not (Right$(CStr(given), 4) Like "20##")
End Function

' LibreOffice puts an array formula in braces.
Public Function GapFormula(cell) As String
    GapFormula = cell.Formula
    If GapHasArray(cell) Then GapFormula = Replace(Replace(Replace(cell.Formula, "={=", "="), "{", ""), "}", "")
End Function

Public Function GapHasArray(cell) As Boolean
    GapHasArray = cell.CellRange.ArrayFormula <> ""
End Function

Public Function GapBookOf(area) As Object
    Dim book, sheet
    For Each book In Workbooks
        For Each sheet In book.Worksheets
            If EqualUnoObjects(OwnSheet(sheet).DrawPage, area.CellRange.Spreadsheet.DrawPage) Then Set GapBookOf = book
        Next
    Next
End Function

Private Function OwnSheet(sheet) As Object
    Set OwnSheet = sheet.Range("A1").CellRange.Spreadsheet
End Function

' LibreOffice's VBA does not see a sheet's own names.
Public Function GapNames(sheet) As Object
    Dim found As Object, bare, defined As Object
    Set found = New Collection
    For Each bare In OwnSheet(sheet).NamedRanges.ElementNames
        Set defined = New GapName
        defined.Name = "'" & sheet.Name & "'!" & bare
        Set defined.RefersToRange = Nothing
        If Not IsNull(OwnSheet(sheet).NamedRanges.getByName(bare).ReferredCells) Then Set defined.RefersToRange = GapRange(sheet, bare)
        found.Add defined
    Next
    Set GapNames = found
End Function

Public Function GapRange(sheet, ByVal key As String) As Object
    Dim own As Object, address As String
    Set own = OwnSheet(sheet).NamedRanges
    address = key
    If own.hasByName(key) Then
        address = own.getByName(key).ReferredCells.AbsoluteName
        address = Mid$(address, InStrRev(address, ".") + 1)
    End If
    Set GapRange = sheet.Range(address)
End Function

Public Sub GapProtect(sheet, options)
    Outside "Protect", options
    sheet.Protect
End Sub

' LibreOffice adds only names of cells.
Public Sub GapAddName(book, ByVal bare As String, ByVal formula As String)
    DocumentOf(book.Worksheets(1)).NamedRanges.addNewByName bare, Mid$(formula, 2), CreateUnoStruct("com.sun.star.table.CellAddress"), 0
End Sub

Public Sub GapCopy(source, neighbour)
    Dim target As Object, position As Long, origin As Object
    Set origin = DocumentOf(source.Worksheets(1))
    If neighbour Is Nothing Then
        activeName = Workbooks.Add().Name
        Set target = DocumentOf(Workbooks(activeName).Worksheets(1))
    Else
        Set target = DocumentOf(neighbour)
        position = neighbour.Index
    End If
    position = target.Sheets.importSheet(origin, origin.Sheets.getByIndex(0).Name, position)
    target.CurrentController.setActiveSheet target.Sheets.getByIndex(position)
End Sub

' Without a screen, LibreOffice's active workbook changes by itself, and may be the add-in.
Public Sub GapActivate(book)
    activeName = book.Name
End Sub

Public Function GapActiveWorkbook() As Object
    Dim book
    Set GapActiveWorkbook = Nothing
    For Each book In Workbooks
        If book.Name = activeName Then Set GapActiveWorkbook = book
    Next
End Function

Public Function GapActiveSheet(book) As Object
    Set GapActiveSheet = book.Worksheets(DocumentOf(book.Worksheets(1)).CurrentController.ActiveSheet.Name)
End Function

Public Function GapSelection() As Object
    Dim sheet As Object, address As String
    Set sheet = GapActiveSheet(GapActiveWorkbook())
    address = DocumentOf(sheet).CurrentSelection.AbsoluteName
    Set GapSelection = sheet.Range(Mid$(address, InStrRev(address, ".") + 1))
End Function

' LibreOffice always writes the format of Excel 97.
Public Sub GapSaveCopy(book, ByVal filePath As String)
    Dim options(0) As New com.sun.star.beans.PropertyValue
    options(0).Name = "FilterName"
    options(0).Value = "Calc MS Excel 2007 XML"
    DocumentOf(book.Worksheets(1)).storeToURL ConvertToURL(filePath), options
End Sub

Private Function DocumentOf(sheet) As Object
    Set DocumentOf = OwnSheet(sheet).DrawPage.Forms.Parent
End Function

' Ways in.

Public Sub HarnessRunAction(ByVal actionId As String)
    Dim host As DmHost
    Set host = New DmHost
    host.RunAction actionId, ""
End Sub

Public Sub HarnessCloseBooks()
    Dim i As Long
    For i = Workbooks.Count To 1 Step -1
        If Workbooks(i).Name <> ThisWorkbook.Name Then Workbooks(i).Close False
    Next
End Sub
