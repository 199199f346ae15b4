package stats

// Markers puts each of the site's delete markers into exactly one of four counts.
type Markers struct {
	// Guarding markers keep a file deleted, and are never reaped.
	Guarding int64
	// Waiting ones are below their bucket's minimum age.
	Waiting int64
	// Ready ones are old enough for the next pass. LeftAlone ones are too, but their bucket has background reaping off.
	Ready, LeftAlone int64

	// Buried and Lone divide the last three counts in another way.
	Buried, Lone int64
}

// Total counts them all.
func (m Markers) Total() int64 { return m.Guarding + m.Waiting + m.Ready + m.LeftAlone }

// Markers takes all but the guarding markers from one reading, so that its counts agree while markers come and go.
func (o Overview) Markers() Markers {
	markers := Markers{Guarding: o.Usage.Deleted}
	for _, backlog := range o.Backlogs {
		markers.Waiting += backlog.Waiting
		markers.Buried += backlog.Usage.Buried()
		markers.Lone += backlog.Usage.Lone
		if backlog.Reaps().Background {
			markers.Ready += backlog.Ready()
		} else {
			markers.LeftAlone += backlog.Ready()
		}
	}
	return markers
}
