package storage

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"slices"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/postgres"
	"cairn/storage/valid"
)

// MaxShareLifetime is how long a link can last.
const MaxShareLifetime = 366 * 24 * time.Hour

// Share is a link that opens one version without a sign-in.
type Share = keymap.Share

func hashOfToken(token string) []byte {
	hash := sha256.Sum256([]byte(token))
	return hash[:]
}

// CreateShare makes a link to one version. Its token is not kept, and cannot be shown again.
func (s *Store) CreateShare(ctx context.Context, actor access.Actor, name Ref, lifetime time.Duration) (share Share, token string, err error) {
	if actor.UserID == "" {
		return share, "", errs.AccessDenied
	}
	if lifetime <= 0 || lifetime > MaxShareLifetime {
		return share, "", errs.Invalid("a link must expire within a year")
	}
	token = rand.Text()
	_, err = s.amend(ctx, actor, access.PutObjectACL, name, func(turn *keymap.Turn, key keymap.Key, version *Version) (err error) {
		if err := permit.Check(actor, access.GetObject, turn.Bucket(key.Bucket), version); err != nil {
			return err
		}
		share, err = turn.AddShare(key, version, lifetime, hashOfToken(token))
		return err
	})
	if err != nil {
		return Share{}, "", err
	}
	return share, token, nil
}

// Shares lists the working links to a key, or with no key to a whole bucket,
// newest first. Those who do not manage the bucket see only their own.
func (s *Store) Shares(ctx context.Context, actor access.Actor, bucketName, key, after string) (paging.Page[Share], error) {
	bucket, err := s.core.Bucket(ctx, bucketName)
	if err != nil {
		return paging.Page[Share]{}, err
	}
	if !May(actor, access.ListOwnShares, &bucket.Bucket, nil) {
		return paging.Page[Share]{}, errs.AccessDenied
	}
	if err := valid.Text(key); err != nil {
		return paging.Page[Share]{}, err
	}
	below := history.End
	if position, err := history.ParseSeq(after); err == nil {
		below = position
	}
	shares, err := s.keymap.Shares(ctx, bucket.ID, key, below, paging.Max+1)
	page := paging.Cut(shares, paging.Max, func(share Share) string { return share.ID })
	if !May(actor, access.Manage, &bucket.Bucket, nil) {
		page.Items = slices.DeleteFunc(page.Items, func(share Share) bool { return share.By.UserID != actor.UserID })
	}
	return page, s.core.Explain(ctx, err)
}

// RevokeShare ends a link, for whoever made it or may change the bucket's ACL.
func (s *Store) RevokeShare(ctx context.Context, actor access.Actor, bucketName, id string) error {
	bucket, err := s.core.Bucket(ctx, bucketName)
	if err != nil {
		return err
	}
	position, _ := history.ParseSeq(id) // A malformed id finds nothing.
	found, err := s.keymap.ShareByID(ctx, bucketName, position)
	if err != nil {
		return s.core.Explain(ctx, err)
	}
	if len(found) == 0 {
		return permit.HideExistence(actor, &bucket.Bucket, "", errs.NoSuchShare)
	}
	permitted := func(bucket *Bucket) error {
		if bucket != nil && actor.UserID == found[0].By.UserID && actor.KeyID == found[0].By.KeyID {
			return nil
		}
		return permit.InBucket(actor, access.PutBucketACL, bucket)
	}
	// This is asked first, so that a stranger takes no lock.
	if err := permitted(&bucket.Bucket); err != nil {
		return err
	}
	key := keymap.Key{Bucket: bucketName, Name: found[0].Key}
	return s.core.Explain(ctx, s.keymap.Submit(ctx, &keymap.Op{Actor: actor, Keys: []keymap.Key{key}, Decide: func(turn *keymap.Turn) error {
		if err := permitted(turn.Bucket(bucketName)); err != nil {
			return err
		}
		return turn.DropShare(key, found[0])
	}}))
}

// OpenShare returns the bytes behind a link. It works only while its key is not
// deleted and its maker could still make it.
func (s *Store) OpenShare(ctx context.Context, token string) (*Reader, error) {
	shares, err := s.keymap.ShareByToken(ctx, hashOfToken(token))
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	if len(shares) == 0 {
		return nil, errs.NoSuchShare
	}
	share := shares[0]
	maker, err := s.core.ActorNow(ctx, share.By)
	if postgres.IsUnavailable(err) {
		return nil, s.core.Explain(ctx, err)
	}
	if err != nil {
		return nil, errs.NoSuchShare
	}
	found, err := s.keymap.Lookup(ctx, keymap.Ref{Key: keymap.Key{Bucket: share.Bucket, Name: share.Key}, Seq: share.Seq})
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	version := found.Version
	if version == nil || version.Withdrawn || !May(maker, access.PutObjectACL, found.Bucket, version) || !May(maker, access.GetObject, found.Bucket, version) {
		return nil, errs.NoSuchShare
	}
	return s.reader(ctx, &Object{Version: *version, Bucket: found.Bucket, blob: found.Blob}), nil
}
