package scripting

import (
	"context"
	"io"
	"strconv"

	"cairn/handlers/safecsv"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/jobs"
)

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
		if query.After = page.Next; page.Next == "" {
			return nil
		}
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
