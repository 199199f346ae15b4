package replica

import (
	"context"
	"errors"
	"io"
	"maps"
	"slices"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// end is a bucket at one site: this one, or the other end of a link.
type end interface {
	export(context.Context, keymap.Export) (recordBatch, error)
	merge(context.Context, recordBatch) (mergeResult, error)
	openBlob(context.Context, blob.ID) (blob.Blob, io.ReadCloser, error)
	storeBlob(context.Context, blob.Blob, io.Reader) error
}

// maxAttempts is enough to supply a hidden version, then its whole content, then its blobs.
const maxAttempts = 6

var errStillLacking = errors.New("the other site still lacks something that this change depends on")

// carrier takes records from one end to the other, with whatever they turn out to need first.
type carrier struct {
	from, to end
	// failed holds the keys that did not arrive.
	failed  map[string]error
	held    []keymap.Position
	changes int64

	waiting  map[string][]keymap.Position
	attempts map[string]int
	whole    []string
	// needed maps each blob that is lacking to the keys that wait for it.
	needed map[blob.ID][]string
	// inlined blobs go along in every further parcel, since a refused one leaves nothing behind.
	inlined map[blob.ID]bool
}

// carry returns an error only if an end as a whole has failed.
func carry(ctx context.Context, from, to end, positions []keymap.Position) (*carrier, error) {
	c := &carrier{
		from: from, to: to, failed: map[string]error{},
		waiting: map[string][]keymap.Position{}, attempts: map[string]int{}, inlined: map[blob.ID]bool{},
	}
	for _, position := range positions {
		c.waiting[position.Key] = append(c.waiting[position.Key], position)
	}
	for len(c.waiting) > 0 {
		if err := c.attempt(ctx); err != nil {
			return c, err
		}
	}
	return c, nil
}

func (c *carrier) attempt(ctx context.Context) error {
	positions := slices.Concat(slices.Collect(maps.Values(c.waiting))...)
	inline := slices.AppendSeq(slices.Collect(maps.Keys(c.needed)), maps.Keys(c.inlined))
	sent, err := c.from.export(ctx, keymap.Export{Positions: positions, Whole: c.whole, Inline: inline})
	if err != nil {
		return err
	}
	if len(sent.Keys) == 0 {
		return errors.New("the site returned none of the keys that were asked for")
	}
	for _, small := range sent.Blobs {
		// One that was lacking even so is streamed.
		if c.needed[small.ID] != nil && !c.inlined[small.ID] {
			c.inlined[small.ID] = true
			delete(c.needed, small.ID)
		}
	}
	if err := c.stream(ctx); err != nil {
		return err
	}
	sent.Keys = slices.DeleteFunc(sent.Keys, func(key keymap.KeyRecords) bool { return c.waiting[key.Key] == nil })
	got, err := c.to.merge(ctx, sent)
	if err != nil {
		return err
	}
	c.held, c.changes, c.needed = append(c.held, got.Held...), c.changes+got.Changes, map[blob.ID][]string{}
	for _, key := range sent.Keys {
		c.note(key.Key, got.Refused[key.Key])
	}
	return nil
}

func (c *carrier) note(key string, lacking *keyRefusal) {
	switch c.attempts[key]++; {
	case lacking == nil:
		delete(c.waiting, key)
	case lacking.Error != "":
		c.fail(key, Refusal(lacking.Error))
	case c.attempts[key] == maxAttempts:
		c.fail(key, errStillLacking)
	default:
		for _, seq := range lacking.Versions {
			c.waiting[key] = append(c.waiting[key], keymap.Position{Key: key, Seq: seq})
		}
		for _, id := range lacking.Blobs {
			c.needed[id] = append(c.needed[id], key)
		}
		if lacking.Base {
			c.whole = append(c.whole, key)
		}
	}
}

func (c *carrier) fail(key string, err error) {
	c.failed[key] = err
	delete(c.waiting, key)
}

// stream sends the blobs that are too large for a parcel. One that fails holds up only its own keys.
func (c *carrier) stream(ctx context.Context) error {
	for id, keys := range c.needed {
		err := retrying(ctx, retryWithin, func() error { return copyBlob(ctx, c.from, c.to, id) })
		if errors.Is(err, ErrUnreachable) || ctx.Err() != nil {
			return errors.Join(err, ctx.Err())
		}
		for _, key := range keys {
			if err != nil {
				c.fail(key, err)
			}
		}
	}
	return nil
}

func copyBlob(ctx context.Context, from, to end, id blob.ID) error {
	described, content, err := from.openBlob(ctx, id)
	if err != nil {
		return err
	}
	defer content.Close()
	return to.storeBlob(ctx, described, content)
}
