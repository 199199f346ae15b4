package web

import (
	"fmt"
	"time"

	"cairn/storage"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// erasedEarlyShownFor is how long the overview warns after a low disk has erased something.
const erasedEarlyShownFor = 24 * time.Hour

func (h Health) holdWarning() []warning {
	if !h.Erasure.IsHeld() {
		return nil
	}
	return []warning{{
		id: "erasure-hold", title: "Erasure is on hold until Cairn has run for another " + h.holdLeft() + ".",
		advice: fmt.Sprintf("The clock jumped ahead, or the site was down, from %s to %s. Nothing is erased by age meanwhile. "+
			"Check the clock, and recover anything that is still needed.", exactTime(h.Erasure.GapStart), exactTime(h.Erasure.GapEnd)),
	}}
}

// holdLeft rounds up, to hours or in the last one to minutes.
func (h Health) holdLeft() string {
	left := h.Erasure.HoldLeft
	if left > time.Hour {
		return Count(int64((left+time.Hour-1)/time.Hour), "hour")
	}
	return typed.Period((left + time.Minute - 1).Truncate(time.Minute))
}

func (h Health) erasedEarlyWarning() []warning {
	erased := h.Erasure.Erased[storage.LowDisk]
	if h.Erasure.Now.Sub(erased.Last) > erasedEarlyShownFor || erased.Files == 0 {
		return nil
	}
	return []warning{{
		id: "erased-early", title: "Deleted files were erased early, because the disk ran low.",
		advice: fmt.Sprintf("That last happened at %s, and has taken %s (%s) in all. Each bucket’s activity says what it lost. "+
			"Enlarge the disk to keep deleted files for their whole period.", exactTime(erased.Last), Count(erased.Files, "version"), Size(erased.Bytes)),
		link: usagePath, linkLabel: "See usage",
	}}
}

func (n NodeStorage) crowdingWarning() []warning {
	if n.Crowding == nil {
		return nil
	}
	return []warning{{
		id: "protected", title: "Protected deleted files are filling the disk.",
		advice: fmt.Sprintf("%s cannot be erased early, and only %s more can be written before new content is refused. "+
			"Have the owners recover or erase those files, or dismiss the notices of mass deletions that they intended. You can also enlarge the disk, or switch the protection off.",
			Size(n.Crowding.Protected), Size(n.Crowding.Left)),
		link: "#protection", linkLabel: "See the protection",
	}}
}

// erasedFor adds up what has been erased for some reasons.
func (h Health) erasedFor(reasons ...storage.ErasureReason) (sum recovery.Tally) {
	for _, reason := range reasons {
		sum = sum.Plus(h.Erasure.Erased[reason].Tally)
	}
	return sum
}

// freedIn writes when something whose period ends at a time will be erased.
func (h Health) freedIn(end time.Time) string {
	return timeUntil(time.Now().Add(max(end.Sub(h.Erasure.Now), h.Erasure.HoldLeft)))
}
