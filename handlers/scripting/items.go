package scripting

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"

	"cairn/handlers/safecsv"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// Outcomes are those by which a job's items can be listed.
var Outcomes = []recovery.Outcome{
	recovery.Undeleted, recovery.Restored, recovery.Deleted, recovery.Copied, recovery.Moved, recovery.Purged, recovery.Reinstated,
	recovery.Kept, recovery.Skipped, recovery.Lost, recovery.Public, recovery.Replaces, recovery.Destroys,
	recovery.MovedAway, recovery.DeletedEarlier,
}

// CheckOutcome refuses an unknown outcome, so that a mistyped filter does not look like an empty list. The empty
// outcome is allowed, and selects every item.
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

// NewItems converts items for output. It never returns nil, which JSON would write as null.
func NewItems(items []recovery.Item) []Item {
	listed := make([]Item, len(items))
	for i, item := range items {
		listed[i] = Item{Key: item.Key, Size: item.Size, Outcome: item.Outcome, Done: item.Done, Public: item.Public, Reason: item.Reason}
	}
	return listed
}

// EachItem reads a plan or a report a page at a time, since a job can have millions of files.
func EachItem(ctx context.Context, store *storage.Store, actor access.Actor, query jobs.ItemQuery, use func(Item) error) error {
	for {
		page, err := store.Jobs.Items(ctx, actor, query)
		if err != nil {
			return err
		}
		for _, item := range NewItems(page.Items) {
			if err := use(item); err != nil {
				return err
			}
		}
		if page.Next == "" {
			return nil
		}
		query.After = page.Next
	}
}

// WriteCSV streams a plan or a report, in the same columns for the command line and the console.
func WriteCSV(ctx context.Context, w io.Writer, store *storage.Store, actor access.Actor, query jobs.ItemQuery) error {
	out := safecsv.NewWriter(w, "key", "size", "outcome", "done", "public", "reason")
	err := EachItem(ctx, store, actor, query, func(i Item) error {
		return out.Write(i.Key, strconv.FormatInt(i.Size, 10), string(i.Outcome), strconv.FormatBool(i.Done), strconv.FormatBool(i.Public), i.Reason)
	})
	if err != nil {
		return err
	}
	return out.Flush()
}
