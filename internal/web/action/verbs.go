package action

import (
	"strconv"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/web/document"
)

// These actions move through the proof.
var (
	Play    = Action{Name: "play"}
	Next    = Action{Name: "next"}
	Back    = Action{Name: "back"}
	Stride  = Action{Name: "stride"}
	Moments = Action{Name: "moments"}
	Chapter = Custom("chapter", parseChapter, func(c story.Chapter) string { return strconv.Itoa(int(c)) })
	Step    = text("step")
	Paper   = text("paper") // a statement, by its number
	Speed   = number("speed")
	PlayOn  = number("play-on") // takes over Play from a preview, given the milliseconds left on its step
)

// These actions change the problem.
var (
	Undo       = Action{Name: "undo"}
	Redo       = Action{Name: "redo"}
	NewWord    = Action{Name: "new-word"}
	KeepWord   = Action{Name: "keep-word"}
	Complete   = Action{Name: "complete"}
	Drop       = Action{Name: "drop"}
	Cancel     = Action{Name: "cancel"}
	Grid       = Action{Name: "grid"}
	Mend       = Action{Name: "mend"}
	Follow     = flag("follow")
	Swap       = index[core.Element]("swap")
	Example    = text("example")
	Delete     = text("delete")
	Respell    = index[document.Field]("respell")
	AddUnknown = index[document.Field]("add-unknown")
	Discard    = index[document.Field]("discard")
)

// These actions belong to lessons.
var (
	Lesson     = index[int]("lesson") // a stop of the built-in one from 1, or 0 to leave
	Stop       = text("stop")         // a stop of the current lesson, by its name in links
	TryRules   = Action{Name: "try-rules"}
	Practise   = Action{Name: "practise"}
	WatchProof = Action{Name: "watch-proof"} // on the problem of the lesson's stop
	Answer     = flag("answer")
	TryPushing = Action{Name: "try-pushing"}
	ShowMe     = Action{Name: "show-me"}
	Click      = Action{Name: "click"} // a presenter's Next, which shows the task before it moves on
	Flip       = Action{Name: "flip"}  // the sign of the last square picked
)

// These actions push legs by hand.
var (
	Push      = flag("push")
	Hint      = Action{Name: "hint"}
	TakeHint  = Action{Name: "take-hint"}
	Unpush    = Action{Name: "unpush"} // back to the start
	LastRound = Action{Name: "last-round"}
	Round     = index[int]("round") // shows the table of one round, from 1, or for 0 the product of all
)

// These actions show the evidence.
var (
	WhyHypothesis = Action{Name: "why-hypothesis"}
	WhyVerdict    = Action{Name: "why-verdict"}
	Hole          = text("hole") // by its number in a link
	Twice         = flag("twice")
	TakeTour      = Action{Name: "take-tour"}
)

// These actions make the proof's choices.
var (
	Defaults = Action{Name: "defaults"}
	Letter   = index[int]("letter")
	Walk     = index[int]("walk")
	Corner   = index[core.Element]("corner")
)

// These actions build a word from squares.
var (
	FirstSquare = Action{Name: "first-square"}
	AddSquare   = Action{Name: "add-square"}
	TimesSquare = Action{Name: "times-square"}
	Invert      = Action{Name: "invert"}
	FlipSquare  = index[int]("flip-square")
	DropSquare  = index[int]("drop-square")
	Conjugate   = text("conjugate")
	Multiply    = text("multiply")
)

// These actions change the display.
var (
	Dismiss    = Action{Name: "dismiss"}
	CloseNotes = Action{Name: "close-notes"}
	Fit        = Action{Name: "fit"}
	Fold       = flag("fold")
	Theme      = text("theme")
	Pane       = text("pane")
	Present    = flag("present")
	Zoom       = number("zoom") // by a factor
	Pan        = number("pan")  // by a share of the stage's width
)

// These actions need a browser, so the page carries them out.
var (
	AskAdd        = Action{Name: "ask-add"}
	TakeName      = Action{Name: "name"}
	Enlarge       = Action{Name: "enlarge"}
	StopRecording = Action{Name: "stop-recording"}
	PickFile      = Action{Name: "pick-file"}
	CopySummary   = Action{Name: "copy-summary"}
	Print         = Action{Name: "print"}
	Open          = text("open") // a dialog, by its id
	Close         = text("close")
	Copy          = text("copy") // a field, by its id
	AskRename     = text("ask-rename")
	Export        = text("export")
)
