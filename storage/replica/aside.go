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

// setAside copies the versions that another site has no record of into a bucket
// of their own, before a merge removes them. They were most likely purged while
// this site was away, but nobody can tell any more.
func (l local) setAside(ctx context.Context, keys []keymap.KeyRecords) error {
	for _, key := range keys {
		export := keymap.Export{Whole: []string{key.Key}}
		for _, record := range key.Records {
			if record.Forgotten {
				export.Positions = append(export.Positions, keymap.Position{Key: key.Key, Seq: record.Seq})
			}
		}
		extra, err := l.export(ctx, export)
		if err == nil && len(extra.Keys) > 0 {
			err = l.keepAside(ctx, privately(extra.Keys[0], export.Positions))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// privately keeps only the content at some positions, without its grants.
func privately(key keymap.KeyRecords, positions []keymap.Position) keymap.KeyRecords {
	kept := keymap.KeyRecords{Key: key.Key}
	for _, record := range key.Records {
		if entry := record.Entry; entry != nil && !entry.Marker && slices.Contains(positions, keymap.Position{Key: key.Key, Seq: record.Seq}) {
			entry.ACL, entry.Null = nil, false
			kept.Records = append(kept.Records, keymap.Record{Seq: record.Seq, Entry: entry})
		}
	}
	return kept
}

func (l local) keepAside(ctx context.Context, key keymap.KeyRecords) error {
	if len(key.Records) == 0 {
		return nil
	}
	aside, err := l.asideBucket(ctx)
	if err != nil {
		return err
	}
	got, err := local{l.Site, aside}.merge(ctx, recordBatch{Exported: keymap.Exported{Keys: []keymap.KeyRecords{key}}, fromThisSite: true})
	if lacking := got.Refused[key.Key]; err == nil && lacking != nil {
		err = refuse("cannot set %q aside: %+v", key.Key, *lacking)
	}
	return err
}

func (l local) asideBucket(ctx context.Context) (*keymap.Bucket, error) {
	// Nobody can guess the name, and so take it first.
	stem := strings.TrimRight(fmt.Sprintf("%.40s", l.bucket.Name), ".-")
	name := fmt.Sprintf("%s-set-aside-%.4x", stem, sha256.Sum256(fmt.Append(nil, l.bucket.ID)))
	fresh := &keymap.Bucket{Name: name, Owner: l.bucket.Owner, Settings: keymap.Settings{Versioning: history.Enabled}}
	err := l.Keymap.CreateBucket(ctx, replicationActor, fresh, keymap.BucketEvent{Action: "create-bucket", Detail: name})
	if err == nil || errors.Is(err, keymap.ErrBucketExists) {
		_, err = l.change(ctx, replicationActor, l.bucket.Name, func(c *keymap.SiteChange) error {
			c.Replication.SetAside = name
			return nil
		})
	}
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
