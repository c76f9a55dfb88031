package desk

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/document"
	"meander/internal/web/share"
	"meander/internal/web/view"
)

// This file says what the pictures and the HTML should show.

// Content returns what the pictures should show: the figure, and over it whatever is in hand or pointed at.
func (d *Desk) Content() figure.Content {
	if d.Document.Unread() {
		return figure.Content{}
	}
	c := d.Figure().Content()
	c.Board.Editable = true
	d.drawSnapping(&c)
	d.mode.Draw(&c)
	if d.Dragging() {
		c.Board.Pointer = new(d.Display.OnBoard(*d.dragged))
	}
	if d.Guide != nil {
		d.Guide.Draw(&c)
	}
	d.drawPointedSquare(&c)
	d.drawPointedName(&c)
	return c
}

// drawPointedSquare lights one square of the table alone, whatever the mode.
func (d *Desk) drawPointedSquare(c *figure.Content) {
	k := d.pointedSquare
	if d.HasInHand() || k == story.None {
		return
	}
	if t := c.Table(); t != nil && k < len(t.Squares) {
		used := c.Board.Light.Used
		c.Board.Light = t.Light(k)
		c.Board.Light.Used = used
		c.Stage.Focus.Square = &k
	}
}

func (d *Desk) drawPointedName(c *figure.Content) {
	if d.pointedName == "" {
		return
	}
	e := slices.IndexFunc(c.Story.Problem.Names, func(name string) bool { return typeset.Name(name).Key() == d.pointedName })
	if e >= 0 {
		c.Board.Light.New = core.Element(e)
		c.Board.Light.Elements = []core.Element{core.Element(e)}
		c.Stage.Focus.Elements = c.Board.Light.Elements
	}
}

// roomyBoard is the size, in its own units, past which a board needs more than the usual room.
const roomyBoard = 480

// View describes the page. It is current once Advance has been called.
func (d *Desk) View() view.View {
	s := d.Story()
	doc := d.Document
	p := d.Player
	screen := d.Display
	v := view.View{
		Look: screen.Look, Pane: d.Shown.Pane, ByMoments: p.ByMoments, Story: s, Step: p.Step(),
		Title: cmp.Or(examples.Title(s.Problem, d.Text()), share.Untitled), Example: doc.Printed().Example.Name,
		Notice: d.notice, Notes: d.notes, Speech: d.speech, AuthorsNote: figure.NoteText(d.Shown.Note), Words: d.words(),
		Playing: p.Playing(), Speed: p.Speed, Long: p.Long(), Striding: p.Striding(),
		Crowded: screen.Crowded(), Zoomed: screen.Zoomed(), Folded: screen.Folded(), Foldable: screen.Foldable(),
		Palette: screen.Palette(), BoardScrolls: screen.BoardScrolls(), Holding: d.HasInHand(), Dragging: d.Dragging(),
		Unread: doc.Unread(), Follows: doc.Follows(), CanRedo: doc.CanRedo(),
		Pushable: s.InKernels() && len(s.Problem.Word) > 0 && len(s.Problem.Word) <= tour.MostLetters,
	}
	for field := range document.Field(len(v.Fields)) {
		v.Fields[field] = doc.Shown(field)
		v.Mistakes[field] = mistakeIn(doc, field)
	}
	v.BoardFirst = max(screen.Layout().Size.X, screen.Layout().Size.Y) > roomyBoard
	v.CanUndo = doc.CanUndo() || v.Mistakes[document.WordField].Bad
	if screen.HasTable() {
		v.Table = screen.Table()
	}
	v.HidesStatus = len(s.Problem.Names) == 0
	if d.Shown.Statement != nil {
		v.Paper = d.Shown.Statement.Number
		v.HidesStatus = d.Shown.Statement.OfRowsAlone
	}
	v.Replays = d.Shown.HasStretch() && p.Step() == d.Shown.To && d.Shown.From != d.Shown.To
	v.AtFirst = p.Step() == story.Opening || d.withinStretch(p.Behind()) == p.Step()
	v.AtLast = d.withinStretch(s.Next(p.Step())) == p.Step()
	d.mode.Describe(&v)
	if d.isBrowsing() {
		v.Aside = d.aside()
		v.Speech += " " + v.Caption.Speech()
	}
	if d.Guide != nil {
		d.Guide.Describe(&v)
	}
	return v
}

// words returns what is said unless a mode or a lesson has something else to say.
func (d *Desk) words() story.Words {
	if d.Document.Unread() {
		return story.Saying(of("There is nothing to draw until the link is mended. " +
			"Its text is kept under More, “Type f and h”, on the full page, or you can choose an example there."))
	}
	return d.Figure().Words()
}

// Controls returns the buttons over the pictures. They are current once Advance has been called.
func (d *Desk) Controls() (c view.Controls) {
	s := d.Story()
	screen := d.Display
	for _, spot := range screen.Letters() {
		c.Stage = append(c.Stage, view.Control{
			Key: strconv.Itoa(len(c.Stage)), Rect: spot.Rect, Letter: strconv.Itoa(spot.Position), Skipped: len(c.Stage) > 0,
			Label: of("% at position %", s.Letter(spot.Letter), spot.Position+1).Speech(),
			Point: fmt.Sprint("letter ", spot.Position, spot.Letter.Element),
		})
	}
	if squares := screen.Squares(); len(squares) == len(c.Stage) { // The letters of a four-part word stand for their squares.
		for i, spot := range squares {
			c.Stage[i].Point = "square " + strconv.Itoa(spot.Square)
		}
	}
	subject := d.Figure().Subject
	if _, isGrid := subject.(figure.ClickedGrid); !isGrid && !screen.Screen().Board.Empty() { // A grid has buttons of its own.
		d.addBoardControls(&c, d.Guide == nil && d.Player.Step().Chapter == story.Result || subject == figure.WhyVerdict{})
		if edges := screen.Light().Edges; len(edges) > 0 && !d.overBoard && d.Highlighted().IsNothing() {
			c.Reveal = screen.InScroller().Rect(screen.Layout().Chips[edges[0].B])
		}
	}
	d.mode.Mark(&c)
	if d.Guide != nil {
		d.Guide.Mark(&c)
	}
	if screen.Folded() {
		c.Stage = d.squareControls()
	}
	if d.Dragging() { // The board must hold still.
		c.Reveal = scene.Rect{}
	}
	return c
}

// addBoardControls adds buttons for the elements, the labels and the missing corners.
// It names the elements' weights only if asked, since they give the verdict away.
func (d *Desk) addBoardControls(c *view.Controls, weighted bool) {
	s, screen := d.Story(), d.Display
	at := screen.InScroller()
	layout := screen.Layout()
	c.BoardSize = layout.Size.Mul(at.Scale)
	for _, e := range slices.Concat(s.Problem.F...) {
		key := strconv.Itoa(int(e))
		c.Board = append(c.Board, view.Control{
			Key: key, Rect: at.Rect(layout.Chips[e].Grow(2)), Label: chipLabel(s, e, weighted), Point: "elements " + key,
			Handle: view.Handle{Kind: view.Element, Name: s.Problem.Names[e]}, Skipped: len(c.Board) > 0 && len(s.Problem.Names) > view.MostTabStops,
		})
	}
	first, last := layout.Visible(screen.Window())
	for _, by := range axis.Both {
		for i := first.Line(by); i <= last.Line(by); i++ {
			h := view.FibreHandle(by, i)
			c.Board = append(c.Board, view.Control{Key: h.Name, Rect: at.Rect(layout.Place(board.Label(by, i), screen.Window()).Grow(-3)),
				Handle: h, Label: "Label of " + s.LineName(by, i).String(), Skipped: i > first.Line(by)})
		}
	}
	missing := layout.Missing(screen.Window())
	for i, cell := range missing[:min(len(missing), view.MostTabStops)] {
		point := fmt.Sprint("corner ", cell.Row, cell.Column)
		c.Board = append(c.Board, view.Control{Key: point, Rect: at.Rect(layout.Rect(cell)), Point: point, Skipped: i >= view.MostTabStops/4,
			Label: "Missing corner at " + cellLabel(s, cell.Row, cell.Column)})
	}
}

// chipLabel names an element for a screen reader. It runs for every element at every change, so it avoids the cost of typesetting.
func chipLabel(s *story.Story, e core.Element, weighted bool) string {
	label := strings.ReplaceAll(s.Problem.Names[e], "'", " prime") + ", in " + cellLabel(s, s.Grid.Row(e), s.Grid.Column(e))
	if w := s.Decision.Weights[e]; w != nil && weighted {
		label += ", weight " + w.String()
	}
	return label
}

func cellLabel(s *story.Story, row, column int) string {
	r, c := s.Fibre(axis.Rows, row), s.Fibre(axis.Columns, column)
	return "row " + r.Base + r.Sub + ", column " + c.Base + c.Sub
}

// squareControls returns a button for each square of a folded table.
func (d *Desk) squareControls() (controls []view.Control) {
	for i, spot := range d.Display.Squares() {
		key := "square " + strconv.Itoa(spot.Square)
		label := d.Story().SquareName(d.Display.Table(), spot.Square).Speech()
		controls = append(controls, view.Control{Key: key, Rect: spot.Rect, Point: key, Letter: strconv.Itoa(spot.Square),
			Skipped: i > 0, Label: label})
	}
	return controls
}
