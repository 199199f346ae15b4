package recovery_test

import (
	"testing"
	"time"

	"cairn/storage/recovery"
)

func TestWhenTheEmptyingOfABucketBegan(t *testing.T) {
	// Each character is one minute: + is a write, - a removal, * the removal that begins the emptying, and _ an hour's pause.
	for name, events := range map[string]string{
		"nothing was removed":                   "+++",
		"all at once":                           "+++*--",
		"an overwrite just before":              "+++-+*--",
		"a deletion long before":                "++++-_*--",
		"several deletions long before":         "++++++-_-_*---",
		"a pause after half had gone":           "++++*-_--",
		"a slow tail":                           "++++++*---_-_-",
		"a few writes meanwhile":                "++++*--+--",
		"emptied and filled again":              "++--_++*-",
		"emptied, and only partly filled again": "++++*---_+-",
	} {
		var emptying recovery.Emptying
		var want time.Time
		now := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
		for _, event := range events {
			now = now.Add(time.Minute)
			switch event {
			case '+':
				emptying.NoteWrite()
			case '_':
				now = now.Add(time.Hour)
			case '*':
				want = now
				emptying.NoteRemoval(now)
			default:
				emptying.NoteRemoval(now)
			}
		}
		if !emptying.Began.Equal(want) {
			t.Errorf("%s: it began at %v, want %v", name, emptying.Began, want)
		}
	}
}
