package story

import (
	"sync"

	"meander/core"
)

// This file holds every argument of the proof, and says which one goes with each step.

// A topic gives one argument, which is typeset when it is first needed.
type topic func() *Argument

func about(heading, source, symbols string, paragraphs ...string) topic {
	return sync.OnceValue(func() *Argument { return Argue(heading, source, symbols, paragraphs...) })
}

// PaperName is how the first argument cites the paper.
const PaperName = "F. Renaud, arXiv:2103.04793"

// These arguments state the theorem.
var (
	bothWays = about("Which words cancel both ways?", PaperName, "",
		"The board sorts a set $A$ by two functions: into rows by $f$, and into columns by $h$. What a step does not speak of is faded.",
		"Replacing each letter of a word by its row is a homomorphism of free groups, $F(f)$. A word is in its kernel if the rows then cancel, "+
			"along blue arcs. In the same way, the columns give $F(h)$ and the orange arcs.",
		"Under one hypothesis, François Renaud proved that all the words in Ker\u00a0$F(f)$\u00a0∩\u00a0Ker\u00a0$F(h)$ have one shape.")

	hypothesis = about("The hypothesis", "Section 2.1, diagram 2", "The paper writes Eq($f$) ◦ Eq($h$) = Eq($h$) ◦ Eq($f$).",
		"The theorem asks one thing of the board: **whenever three corners of a rectangle hold elements, so does the fourth.**",
		"Four such elements $a$, $b$, $c$, $d$ are a **square**: $a$ and $b$ share a row, as do $c$ and $d$; $a$ and $d$ share a column, as do $b$ and $c$. "+
			"Corners may coincide, and then the square is flat. A cell of the board may hold several elements, or none.")

	symmetricWords = about("Symmetric words", "Definition 2.8", "",
		"Write some squares side by side, each downwards, and give each the exponent 1 or −1. That is a **table**. "+
			"Read across, its lines are four words, $g_a$, $g_b$, $g_c$ and $g_d$.",
		"The table **spells** $g_a g_b^{-1} g_c g_d^{-1}$. A word that equals what some table spells, after cancelling, is **symmetric**.")

	theoremAndPlan = about("The theorem, and the plan", "Theorem 2.10", "It takes $f$ and $h$ to be onto, which only means that no row or column is empty.",
		"**If the hypothesis holds, the words in both kernels are exactly the symmetric words.**",
		"A symmetric word is in both: by rows, $g_b$ reads as $g_a$ and $g_d$ as $g_c$; by columns, $g_c$ reads as $g_b$ and $g_d$ as $g_a$.",
		"The work is to find a table for a given word $g$ in both kernels. We will make its top two lines spell $g$, and its bottom two cancel.")
)

// These arguments find the top half of the table.
var (
	freeCancelling = about("Cancel in the free group", "Observation 2.5", "",
		"A letter next to its own inverse cancels, and nothing else does. Two words are equal if they cancel down to the same word.",
		"The proof works on any spelling of $g$, so it can keep the word as it was typed.")

	byRows = about("Cancel by rows", "Observation 2.5", "",
		"Replace each letter by its row. The word is in the kernel of $F(f)$ if the rows cancel in pairs.",
		"A blue arc records each pair: its two letters share a row, and have opposite signs. "+
			"Everything between two letters must cancel before they can, so these arcs never cross.")

	topTwoLines = about("The top two lines", "Definition 2.3", "",
		"The blue arcs are **nested** if each lies inside the last. Then cut the word in the middle: the left half is $g_a$, and the right half is $g_b^{-1}$. "+
			"Inverting that half, which turns it over and changes its signs, gives $g_b$, and brings the ends of each arc one above the other. They share a row, so they can be the corners $a$ and $b$ of a square.",
		"Write $x$ for the word $g_a g_b^{-1}$, which equals $g$, and $x_1$, $x_2$, … for its elements, without their signs.")

	madeLonger = about("A word that is not nested is made longer", "Proposition 2.6", "",
		"To fold a word into a table, we need its blue arcs **nested**, each inside the last. If they are not, take $g_a$ to be all of $g$. "+
			"For $g_b$, write $g$ again, and change the right end of each blue arc to match its left end, keeping its sign.",
		"Then $g_b$ cancels along the old arcs, so $x = g_a g_b^{-1}$ still equals $g$. And no letter has left its row, so $x$ has new blue arcs, "+
			"which join its first letter to its last, and so on inwards.")

	byColumns = about("Cancel by columns", "Observation 2.5", "In the paper, the orange arc at $i$ ends at $p(i)$, and the blue one at $o(i)$.",
		"Replace each letter by its column. Since $x$ equals $g$, these cancel in pairs whenever $g$ is in the kernel of $F(h)$.",
		"An orange arc records each pair: its two letters share a column, and have opposite signs. These arcs never cross either.")

	byColumnsAlone = about("Cancel by columns", "Observation 2.5", "",
		"Replace each letter by its column. The word is in the kernel of $F(h)$ if the columns cancel in pairs.",
		"An orange arc records each pair: its two letters share a column, and have opposite signs.")
)

// These arguments find the bottom half of the table.
var (
	leftToFind = about("What is left to find", "Proof of Theorem 2.10", "The paper writes $d_i = y_i$ and $c_i = y_{o(i)}$.",
		"The top two lines spell $g$ already. The bottom two must do two things: complete each square, and cancel, so that $g_c g_d^{-1} = 1$.",
		"Swing that unknown half back under $x$, and call it $y$. So $y$ is $g_c g_d^{-1}$ **written backwards with its signs kept**, and it cancels just when $g_c g_d^{-1}$ does. "+
			"Now each $d$ stands under its square’s $a$, and each $c$ under its $b$: a square is the four letters at the ends of a blue arc.")

	threeRules = about("A puzzle with three rules", "Proof of Theorem 2.10", "",
		"The table fixes the signs of $y$: each is opposite to the sign above it. We must choose its elements, $y_i$.",
		" **Rule 1.** Each $y_i$ is in the column of $x_i$.",
		" **Rule 2.** A blue arc’s two $y$’s share a row. With rule 1, its four letters are then a square.",
		" **Rule 3.** An orange arc’s two $y$’s are one element. Then $y$ cancels, since those arcs join opposite signs and never cross.",
		"**Any** $y$ **that obeys all three gives a table that spells** $g$.")

	firstGuess = about("A first guess", "Proof of Theorem 2.10", "",
		"Under both ends of each orange arc, write the element at its left end. Both ends are in that element’s column, so rule 1 and rule 3 hold.",
		"A guess is drawn in a box until it is settled. An arc that breaks its rule is red, with a cross. We will change $y$ until none is.")

	walkRound = about("Walk round a curve", "Algorithm 2.11, the Outer loop", "The paper’s start is $m$, its walker $l$, and its unsettled positions $I$.",
		"Each position has one blue arc and one orange arc, so the arcs close up into **curves**. Start anywhere on one, and keep the $y$ there. Call its row **the curve’s row**.",
		"We will move every $y$ of the curve into that row, which gives rule 2. Walk once round, along blue and orange arcs in turn, blue first.")

	atBlueArc = about("At a blue arc, use the hypothesis", testPair, "",
		threeCorners+" So we have three corners of a rectangle, and **the hypothesis gives the fourth**.", keepOrReplace)

	atBlueArcByLuck = about("At a blue arc, take the fourth corner", testPair, "",
		threeCorners+" So we have three corners of a rectangle. The hypothesis fails on this board, but **here the fourth cell is occupied**.", keepOrReplace)

	atOrangeArc = about("At an orange arc, copy", "Algorithm 2.11, the Inner loop", "",
		"Copy the $y$ behind us to the other end of the arc, so that rule 3 holds there. The two $x$’s of an orange arc share a column, so rule 1 still holds.",
		"The copy is in the curve’s row, so we can go on from it along the next blue arc.")

	curveCloses = about("The curve closes by itself", afterAlgorithm, "",
		"The last blue arc leads to the orange partner of our starting place. The first guess gave those two one element, and the walk has changed neither. "+needsNoChange, curveIsDone)

	movedCurveCloses = about("The curve closes by itself", afterAlgorithm, "",
		"The last blue arc leads to the orange partner of our starting place. We gave those two one element at the start, and have changed neither since. "+needsNoChange, curveIsDone)

	wordIsSymmetric = about("The word is symmetric", "Theorem 2.10", "",
		"Swing $y$ out again, so that it stands backwards after $x$. That is $g_a g_b^{-1} g_c g_d^{-1}$, and the table is full.",
		"By rule 1 and rule 2, it is a table of squares. By rule 3, $g_c g_d^{-1}$ cancels, which leaves $x$, and $x$ equals $g$. **So the table spells**\u00a0$g$.")
)

const (
	testPair       = "Algorithm 2.11, TestPair"
	threeCorners   = "The $y$ behind us is in the curve’s row. It shares a column with its $x$, by rule 1, and that $x$ shares a row with the $x$ ahead, by the blue arc."
	keepOrReplace  = "If the $y$ ahead is in the curve’s row, keep it. Otherwise replace it by any element at that corner, which keeps rule 1."
	methodStops    = "We have three corners of a rectangle, and nothing stands at the fourth. So the $y$ ahead has nowhere to go in the curve’s row, and the paper’s method stops."
	afterAlgorithm = "The paragraph after Algorithm 2.11"
	needsNoChange  = "So that $y$ is in the curve’s row already."
	curveIsDone    = "Now all the curve’s $y$’s share a row, so rule 2 holds on it, and we have kept rule 1 and mended rule 3 at each step. No arc joins one curve to another, so the next walk leaves this one as it is."
	beyond         = "Beyond the paper"
)

// These arguments say where the proof stops, and what Meander adds.
var (
	outsideKernels = about("The proof needs both kernels", "Theorem 2.10", "",
		"A symmetric word cancels by rows and by columns. So no table spells a word that is outside either kernel, and the proof stops.")

	emptyTable = about("The empty word", "Definition 2.8", "",
		"A table with no squares spells the empty word, so the proof has nothing to do.")

	needsHypothesis = about("Here the proof needs the hypothesis", testPair, "", methodStops,
		"The word may still be symmetric. An element in the empty cell would let the walk pass this step.")

	needsAnotherRow = about("Here the proof needs the hypothesis", testPair, "", methodStops,
		"The word may still be symmetric. Meander goes beyond the paper: another row meets every column of this curve, so it starts the walk again in that row.")

	byCounting = about("Count one element", beyond, "",
		"Where the paper’s method stops, Meander looks for something that every symmetric word has and this word lacks. Here it counts one element, less its inverses.")

	byWeights = about("Add up weights", beyond, "",
		"The numbers on the board are **weights**. Meander chooses them so that the corners of each square cancel out, and adds them up along the word. An inverse counts the opposite.")

	byLevels = about("Add up each level", beyond, "",
		"Read each letter as its block of linked rows and columns, and cancel. What stands before a letter is its **level**. The four letters of a square share a level, so a word is symmetric only if each level adds up to whole squares.")

	spellsTheWord = about("A table spells the word", "Definition 2.8", "",
		"The four letters of each upright are a square: the corners of a rectangle on the board, which may coincide. Point at an upright to light its rectangle.",
		"Read across, the lines are $g_a$, $g_b$, $g_c$ and $g_d$. Under the table stands $g_a g_b^{-1} g_c g_d^{-1}$, with the second and the fourth line inverted. "+
			"If that equals $g$ after cancelling, then $g$ is symmetric, whether or not the hypothesis holds.")

	fewestSquares = about("A shorter table", beyond, "",
		"The proof takes a square for each blue arc of $x$, and many tables spell the same word. Meander searches for one with fewer squares. Its top two lines need not spell $g$, but its whole word cancels down to $g$.")
)

var topicsByMove = map[Move]topic{
	Summary: bothWays, Hypothesise: hypothesis, Define: symmetricWords, Plan: theoremAndPlan,
	Typed: freeCancelling, Reduce: freeCancelling, Normal: freeCancelling,
	Halves: topTwoLines, Nest: topTwoLines, Shadow: madeLonger, Unfold: madeLonger,
	Aim: leftToFind, Blank: threeRules, CopyArc: firstGuess, Copied: firstGuess, Walked: curveCloses,
	Join: wordIsSymmetric, Square: wordIsSymmetric, Match: wordIsSymmetric, Vanish: wordIsSymmetric, FourParts: wordIsSymmetric,
	Unsettled: needsHypothesis, Balanced: byLevels, ShortSquare: fewestSquares, ShortParts: fewestSquares,
}

var topicsByKind = map[core.StepKind]topic{
	core.Start: walkRound, core.Keep: atBlueArc, core.Replace: atBlueArc, core.CopyBoth: atOrangeArc, core.Copy: atOrangeArc,
	core.Close: curveCloses, core.Reroute: needsAnotherRow, core.Stuck: needsHypothesis,
}

var topicsByReason = map[Reason]topic{ByCounting: byCounting, ByWeights: byWeights, ByLevels: byLevels}

func (s *Story) argument(b Beat) topic {
	switch {
	case b.Move == Blocked && len(s.Problem.Word) == 0:
		return emptyTable
	case b.Move == Blocked && !s.InKernels():
		return outsideKernels
	case b.Move == Blocked && b.Chapter == Shortest:
		return fewestSquares
	case b.Move == Blocked:
		return topTwoLines
	case b.Move == Summary && s.Counted != None:
		return byCounting
	case b.Chapter == KernelF:
		return byRows
	case b.Chapter == KernelH && s.PairF.Complete():
		return byColumns
	case b.Chapter == KernelH:
		return byColumnsAlone
	case b.Move == Weigh || b.Move == Weighed:
		return topicsByReason[s.reason]
	case b.Move != Walk:
		return topicsByMove[b.Move]
	}
	kind := s.Steps[b.Index].Kind
	if (kind == core.Keep || kind == core.Replace) && !s.Grid.Commute() {
		return atBlueArcByLuck
	} else if kind == core.Close && s.histories[s.Steps[b.Index].M].Fetched {
		return movedCurveCloses
	}
	return topicsByKind[kind]
}
