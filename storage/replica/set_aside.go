package replica

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// setAside copies the versions that another site has forgotten into a bucket of their own, before a merge
// removes them. They were most likely purged while this site was away, but nobody can tell any more.
func (l local) setAside(ctx context.Context, keys []keymap.KeyRecords) error {
	for _, key := range keys {
		var forgotten []keymap.Position
		for _, record := range key.Records {
			if record.Forgotten {
				forgotten = append(forgotten, keymap.Position{Key: key.Key, Seq: record.Seq})
			}
		}
		ours, err := l.export(ctx, keymap.Export{Positions: forgotten, InFull: []string{key.Key}})
		if err != nil {
			return err
		}
		if len(ours.Keys) == 0 {
			continue
		}
		if err := l.storeAside(ctx, privateVersionsAt(ours.Keys[0], forgotten)); err != nil {
			return err
		}
	}
	return nil
}

// privateVersionsAt keeps only the content versions at some positions, and takes away their grants.
func privateVersionsAt(key keymap.KeyRecords, positions []keymap.Position) keymap.KeyRecords {
	kept := keymap.KeyRecords{Key: key.Key}
	for _, record := range key.Records {
		entry := record.Entry
		if entry == nil || entry.Marker || !slices.Contains(positions, keymap.Position{Key: key.Key, Seq: record.Seq}) {
			continue
		}
		entry.ACL = nil
		entry.FileShare = history.Seq{}
		entry.Null = false
		kept.Records = append(kept.Records, keymap.Record{Seq: record.Seq, Entry: entry})
	}
	return kept
}

func (l local) storeAside(ctx context.Context, key keymap.KeyRecords) error {
	if len(key.Records) == 0 {
		return nil
	}
	aside, err := l.asideBucket(ctx)
	if err != nil {
		return err
	}
	batch := recordBatch{Exported: keymap.Exported{Keys: []keymap.KeyRecords{key}}, fromThisSite: true}
	result, err := local{l.Site, aside}.merge(ctx, batch)
	if err != nil {
		return err
	}
	if refusal := result.Refused[key.Key]; refusal != nil {
		return refuse("cannot set %q aside: %+v", key.Key, *refusal)
	}
	return nil
}

// asideBucket returns the bucket for versions that are set aside, and creates it if need be.
func (l local) asideBucket(ctx context.Context) (*keymap.Bucket, error) {
	// The name includes a hash of the bucket's id, so that nobody can guess it and take it first.
	stem := strings.TrimRight(fmt.Sprintf("%.40s", l.bucket.Name), ".-")
	name := fmt.Sprintf("%s-set-aside-%.4x", stem, sha256.Sum256(fmt.Append(nil, l.bucket.ID)))
	fresh := &keymap.Bucket{Name: name, Owner: l.bucket.Owner, Settings: keymap.Settings{Versioning: history.Enabled}}
	err := l.Keymap.CreateBucket(ctx, replicationActor, fresh, keymap.BucketEvent{Action: history.BucketCreated, Detail: name})
	if err != nil && !errors.Is(err, keymap.ErrBucketExists) {
		return nil, err
	}
	_, err = l.change(ctx, replicationActor, l.bucket.Name, func(c *keymap.SiteChange) error {
		c.Replication.SetAside = name
		return nil
	})
	if err != nil {
		return nil, err
	}
	aside, err := l.Keymap.Bucket(ctx, name)
	if err != nil {
		return nil, err
	}
	if aside == nil || aside.Owner != l.bucket.Owner || aside.Replication != nil {
		return nil, refuse("the bucket %s is in the way of versions that must be set aside", name)
	}
	return &aside.Bucket, nil
}
