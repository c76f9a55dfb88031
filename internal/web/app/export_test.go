package app

// Stop returns the number of the lesson's stop, from 1, or 0 outside a lesson.
func (a *App) Stop() int {
	if a.tutor == nil {
		return 0
	}
	return a.tutor.Index + 1
}
