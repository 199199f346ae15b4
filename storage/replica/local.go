package replica

import (
	"bytes"
	"context"
	"crypto/sha256"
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

// changeAndReload changes the bucket's replication, and refreshes l.bucket.
func (l *local) changeAndReload(ctx context.Context, change func(*keymap.SiteChange) error) error {
	changed, err := l.change(ctx, replicationActor, l.bucket.Name, change)
	if err != nil {
		return err
	}
	l.bucket = changed
	return nil
}

// state is what this site says about itself and the bucket.
func (l local) state(ctx context.Context) (siteState, error) {
	sites := l.bucket.Replication
	own := siteState{
		protocolSupport: l.protocolSupport(),
		Family:          sites.Family, Term: sites.Term, Site: l.Keymap.Clock.Site, Primary: sites.Primary, Reconciled: sites.Reconciled,
		Horizon: sites.Horizon, State: l.bucket.State(), Owner: l.bucket.Owner, People: userMap{},
	}
	if !sites.Secondary {
		own.Primary = l.Name
	}
	own.People.add(l.bucket.Owner, l.bucket.ACL)
	return own, l.fillInEmails(ctx, own.People)
}

// adopt takes the bucket's grants and settings from another site, if they are newer.
func (l *local) adopt(ctx context.Context, other siteState) error {
	own := l.bucket.State()
	if !other.State.ACLSeq.After(own.ACLSeq) && !other.State.SettingsSeq.After(own.SettingsSeq) {
		return nil
	}
	state, err := l.stateOf(ctx, other)
	if err != nil {
		return err
	}
	return l.changeAndReload(ctx, func(c *keymap.SiteChange) error {
		c.Adopt(state, false)
		c.Event = keymap.BucketEvent{Action: history.Replicated, Detail: "grants and settings"}
		return nil
	})
}

// stateOf checks another site's grants and settings, and translates their users to this site's.
func (s *Site) stateOf(ctx context.Context, other siteState) (keymap.BucketState, error) {
	users, err := s.matchUsers(ctx, other.People)
	if err != nil {
		return keymap.BucketState{}, err
	}
	state := other.State
	state.ACL = users.acl(state.ACL)
	if state.ACL.Check() != nil || state.Settings.Versioning != history.Enabled {
		return keymap.BucketState{}, refuse("the other site sent grants or settings that are not valid")
	}
	return state, nil
}

// export reads records for another site.
func (l local) export(ctx context.Context, export keymap.Export) (recordBatch, error) {
	sites := l.bucket.Replication
	exported, err := l.Keymap.Export(ctx, l.bucket.ID, export, sites.Horizon)
	if err != nil {
		return recordBatch{}, err
	}
	// A damaged small blob is left out. The other site then asks for it, and sending it records the damage.
	exported.Blobs = slices.DeleteFunc(exported.Blobs, func(small blob.Blob) bool {
		_, err := verifySmallBlob(small)
		return err != nil
	})
	batch := recordBatch{Exported: exported, People: userMap{}, Reconciled: sites.Reconciled, Horizon: sites.Horizon}
	for _, key := range batch.Keys {
		for _, share := range key.FileShares {
			batch.People.add(l.bucket.Owner, share.ACL)
		}
		for _, record := range key.Records {
			if record.Entry != nil {
				batch.People.add(record.Entry.Owner, record.Entry.ACL)
				l.hideOtherBuckets(record.Entry.Assembly)
			}
		}
	}
	return batch, l.fillInEmails(ctx, batch.People)
}

// hideOtherBuckets strips the names from those of a composite's sources that are in other buckets, and leaves their sizes.
func (l local) hideOtherBuckets(assembly *keymap.Assembly) {
	if assembly == nil {
		return
	}
	for i, source := range assembly.Sources {
		if source.Bucket != l.bucket.Name {
			assembly.Sources[i] = keymap.Component{Size: source.Size}
		}
	}
}

// openBlob gives out only the bucket's own blobs, and only verified bytes, so that damage never spreads.
func (l local) openBlob(ctx context.Context, id blob.ID) (blob.Blob, io.ReadCloser, error) {
	stored, own, err := l.Keymap.BlobOf(ctx, l.bucket.ID, id)
	if err != nil {
		return blob.Blob{}, nil, err
	}
	if !own {
		return blob.Blob{}, nil, refuse("the bucket does not hold blob %s", id)
	}
	content, err := l.Blobs.Stream(ctx, *stored)
	failed := func(offset int64, err error) error { return l.noteDamage(ctx, id, offset, err) }
	if err != nil {
		return blob.Blob{}, nil, failed(0, err)
	}
	return blob.Blob{ID: id, Size: stored.Size, BlockCRCs: stored.BlockCRCs}, &watchedBlob{ReadCloser: content, failed: failed}, nil
}

// acceptProof lets the bucket refer to another bucket's blob, if the other site has sent the same bytes.
// Knowing a blob's id is not enough, since a site that can refer to a blob can read it back.
func (l local) acceptProof(ctx context.Context, stored blob.Blob, offered io.Reader) error {
	defer l.Integrity.Pin(stored.ID)()
	content, err := l.Blobs.Stream(ctx, stored)
	if err != nil {
		return l.noteDamage(ctx, stored.ID, 0, err)
	}
	defer content.Close()
	// Both are read in step and to their ends, so the sender neither stalls nor learns where they differ.
	ours, theirs := sha256.New(), sha256.New()
	for offset := int64(0); offset < stored.Size; offset += blob.BlockSize {
		length := min(blob.BlockSize, stored.Size-offset)
		if _, err := io.CopyN(ours, content, length); err != nil {
			return l.noteDamage(ctx, stored.ID, offset, err)
		}
		if _, err := io.CopyN(theirs, offered, length); err != nil {
			return refuse("blob %s was cut off: %v", stored.ID, err)
		}
	}
	if !bytes.Equal(ours.Sum(nil), theirs.Sum(nil)) {
		return refuse("blob %s has other bytes here", stored.ID)
	}
	return l.Keymap.NoteBlobProven(ctx, l.bucket.ID, stored.ID)
}

// storeBlob receives a blob's bytes. They repair the blob if the bucket has it, prove that the sender has it
// if only another bucket does, and are otherwise staged for the merge that will refer to them.
func (l local) storeBlob(ctx context.Context, described blob.Blob, content io.Reader) error {
	present, own, err := l.Keymap.BlobOf(ctx, l.bucket.ID, described.ID)
	switch {
	case err != nil:
		return err
	case own:
		return l.Integrity.Accept(ctx, described.ID, content)
	case present != nil:
		return l.acceptProof(ctx, *present, content)
	}
	described.Data = nil
	described.Store = l.Blobs.Current
	if described.Size <= blob.RowLimit {
		described.Store = blob.InRow
	}
	if err := l.Keymap.ReserveStaged(ctx, described.ID, described.Store); err != nil {
		return err
	}
	if described.Store == blob.InRow {
		described.Data, err = io.ReadAll(io.LimitReader(content, blob.RowLimit))
		if err != nil {
			return err
		}
		_, err = verifySmallBlob(described)
	} else {
		err = l.Blobs.Replace(ctx, described, content)
	}
	if err != nil {
		return err
	}
	return l.Keymap.FinishStaged(ctx, l.bucket.ID, described)
}

// verifySmallBlob checks a blob that is kept in its row against its own checksum.
func verifySmallBlob(sent blob.Blob) (*keymap.NewBlob, error) {
	if len(sent.Data) > 0 && len(sent.Data) <= blob.RowLimit {
		if digest := blob.DigestOf(sent.Data); digest.Size == sent.Size && bytes.Equal(digest.BlockCRCs, sent.BlockCRCs) {
			return &keymap.NewBlob{Digest: digest, ID: sent.ID, Data: sent.Data}, nil
		}
	}
	return nil, fmt.Errorf("%w: blob %s arrived with other bytes than its checksum says", blob.ErrDamaged, sent.ID)
}
