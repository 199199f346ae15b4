package replica

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// local is a bucket at this site, as it was read before an exchange began.
type local struct {
	*Site
	bucket *keymap.Bucket
}

func (l local) standing(ctx context.Context) (standing, error) {
	sites := l.bucket.Replication
	own := standing{
		Family: sites.Family, Term: sites.Term, Site: l.Keymap.Clock.Site, Primary: sites.Primary, Reconciled: sites.Reconciled,
		Horizon: sites.Horizon, State: l.bucket.State(), Owner: l.bucket.Owner, People: directory{},
	}
	if !sites.Secondary {
		own.Primary = l.Name
	}
	own.People.note(l.bucket.Owner, l.bucket.ACL)
	return own, l.fillIn(ctx, own.People)
}

// adopt takes the bucket's grants and settings from another site, if they are newer.
func (l *local) adopt(ctx context.Context, other standing) error {
	own := l.bucket.State()
	if !other.State.ACLSeq.After(own.ACLSeq) && !other.State.SettingsSeq.After(own.SettingsSeq) {
		return nil
	}
	state, err := l.stateOf(ctx, other)
	if err != nil {
		return err
	}
	changed, err := l.change(ctx, itself, l.bucket.Name, func(c *keymap.SiteChange) error {
		c.Adopt(state, false)
		c.Event = keymap.BucketEvent{Action: "replicate", Detail: "grants and settings"}
		return nil
	})
	if err == nil {
		l.bucket = changed
	}
	return err
}

func (s *Site) stateOf(ctx context.Context, other standing) (keymap.BucketState, error) {
	people, err := s.localise(ctx, other.People)
	state := other.State
	if state.ACL = people.acl(state.ACL); err == nil && (state.ACL.Check() != nil || state.Settings.Versioning != history.Enabled) {
		err = refuse("the other site sent grants or settings that are not valid")
	}
	return state, err
}

func (l local) export(ctx context.Context, export keymap.Export) (parcel, error) {
	sites := l.bucket.Replication
	exported, err := l.Keymap.Export(ctx, l.bucket.ID, export, sites.Horizon)
	if err != nil {
		return parcel{}, err
	}
	// A damaged one is left out. The other site then asks for it, and sending it records the damage.
	exported.Blobs = slices.DeleteFunc(exported.Blobs, func(small blob.Blob) bool {
		_, err := rowBlob(small)
		return err != nil
	})
	sent := parcel{Exported: exported, People: directory{}, Reconciled: sites.Reconciled, Horizon: sites.Horizon}
	for _, key := range sent.Keys {
		for _, record := range key.Records {
			if record.Entry != nil {
				sent.People.note(record.Entry.Owner, record.Entry.ACL)
			}
		}
	}
	return sent, l.fillIn(ctx, sent.People)
}

// openBlob gives out only verified bytes, so that damage never spreads.
func (l local) openBlob(ctx context.Context, id blob.ID) (blob.Blob, io.ReadCloser, error) {
	stored, err := l.Keymap.Blob(ctx, id)
	if err != nil {
		return blob.Blob{}, nil, err
	}
	if stored == nil {
		return blob.Blob{}, nil, refuse("the site does not have blob %s", id)
	}
	content, err := l.Blobs.Stream(ctx, *stored)
	failed := func(offset int64, err error) error { return l.noteDamage(ctx, id, offset, err) }
	if err != nil {
		return blob.Blob{}, nil, failed(0, err)
	}
	return blob.Blob{ID: id, Size: stored.Size, BlockCRCs: stored.BlockCRCs}, &watchedBlob{ReadCloser: content, failed: failed}, nil
}

func (l local) storeBlob(ctx context.Context, described blob.Blob, content io.Reader) (err error) {
	if present, err := l.Keymap.Blob(ctx, described.ID); err != nil {
		return err
	} else if present != nil {
		return l.Integrity.Accept(ctx, described.ID, content)
	}
	if described.Store, described.Data = l.Blobs.Current, nil; described.Size <= blob.RowLimit {
		described.Store = blob.InRow
	}
	if err := l.Keymap.ReserveStaged(ctx, described.ID, described.Store); err != nil {
		return err
	}
	if described.Store != blob.InRow {
		err = l.Blobs.Replace(ctx, described, content)
	} else if described.Data, err = io.ReadAll(io.LimitReader(content, blob.RowLimit)); err == nil {
		_, err = rowBlob(described)
	}
	if err != nil {
		return err
	}
	return l.Keymap.FinishStaged(ctx, l.bucket.ID, described)
}

// rowBlob checks a small blob against its own checksum.
func rowBlob(sent blob.Blob) (*keymap.NewBlob, error) {
	if len(sent.Data) > 0 && len(sent.Data) <= blob.RowLimit {
		if digest := blob.DigestOf(sent.Data); digest.Size == sent.Size && bytes.Equal(digest.BlockCRCs, sent.BlockCRCs) {
			return &keymap.NewBlob{Digest: digest, ID: sent.ID, Data: sent.Data}, nil
		}
	}
	return nil, fmt.Errorf("%w: blob %s arrived with other bytes than its checksum says", blob.ErrDamaged, sent.ID)
}
