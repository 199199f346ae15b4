package scripting

import (
	"fmt"
	"slices"

	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// Outcomes are those by which a job's items can be listed.
var Outcomes = []recovery.Outcome{
	recovery.Undeleted, recovery.Restored, recovery.Deleted, recovery.Copied, recovery.Moved, recovery.Purged,
	recovery.Kept, recovery.Skipped, recovery.Lost, recovery.Public, recovery.Replaces, recovery.Destroys,
}

// CheckOutcome keeps a mistyped filter from passing for an empty list. No outcome selects all.
func CheckOutcome(outcome recovery.Outcome) error {
	if outcome != "" && !slices.Contains(Outcomes, outcome) {
		return typed.Error(fmt.Sprintf("%q is not an outcome; use one of %v", outcome, Outcomes))
	}
	return nil
}

// Item is one file of a plan or a report.
type Item struct {
	Key     string           `json:"key"`
	Size    int64            `json:"size"`
	Outcome recovery.Outcome `json:"outcome"`
	Done    bool             `json:"done"`
	Public  bool             `json:"public"`
	Reason  string           `json:"reason,omitempty"`
}

// NewItems never returns nil, which JSON would write as null.
func NewItems(items []recovery.Item) []Item {
	listed := make([]Item, len(items))
	for i, item := range items {
		listed[i] = Item{Key: item.Key, Size: item.Size, Outcome: item.Outcome, Done: item.Done, Public: item.Public, Reason: item.Reason}
	}
	return listed
}
