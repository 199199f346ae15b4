package storage

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// MaxShareLifetime is how long a link can last.
const MaxShareLifetime = 366 * 24 * time.Hour

type (
	// Share is a link that opens a version, a file or a folder without a sign-in.
	Share = keymap.Share
	// ShareScope says what a link covers.
	ShareScope = keymap.ShareScope
)

// The scopes of links.
const (
	ShareBytes   = keymap.ShareBytes
	ShareVersion = keymap.ShareVersion
	ShareLatest  = keymap.ShareLatest
	ShareFolder  = keymap.ShareFolder
)

// ShareLink is a link as one person sees it. Token is empty for all but its maker, and for a link whose token was not kept.
type ShareLink struct {
	Share
	Token string
}

// NewShareLink describes a link to make.
type NewShareLink struct {
	// Ref has a folder's prefix as its Key, for a link to one. Its VersionID counts only for a link to one version.
	Ref
	Scope    ShareScope
	Lifetime time.Duration
	// Password is optional.
	Password string
}

func hashOfToken(token string) []byte {
	hash := sha256.Sum256([]byte(token))
	return hash[:]
}

// sealedTokenID is what a link's sealed token is bound to. It is part of the stored format.
func sealedTokenID(tokenHash []byte) string { return "share link " + hex.EncodeToString(tokenHash) }

// CreateShare makes a link that serves one version's bytes.
func (s *Store) CreateShare(ctx context.Context, actor access.Actor, name Ref, lifetime time.Duration) (share Share, token string, err error) {
	link, err := s.CreateShareLink(ctx, actor, NewShareLink{Ref: name, Scope: ShareBytes, Lifetime: lifetime})
	return link.Share, link.Token, err
}

// CreateShareLink makes a link of any scope.
func (s *Store) CreateShareLink(ctx context.Context, actor access.Actor, request NewShareLink) (ShareLink, error) {
	if actor.UserID == "" {
		return ShareLink{}, errs.AccessDenied
	}
	if request.Lifetime <= 0 || request.Lifetime > MaxShareLifetime {
		return ShareLink{}, errs.Invalid("a link must expire within a year")
	}
	if request.Scope == ShareBytes && request.Password != "" {
		return ShareLink{}, errs.Invalid("only a link that opens a page can have a password")
	}
	link := ShareLink{Token: rand.Text()}
	secrets, err := s.secretsOf(ctx, link.Token, request.Password)
	if err != nil {
		return ShareLink{}, err
	}
	add := func(turn *keymap.Turn, key keymap.Key, version *Version) (err error) {
		if err := permitShare(actor, request.Scope, turn.Bucket(key.Bucket), key.Name, version); err != nil {
			return err
		}
		if request.Scope == ShareLatest {
			version.Unpublished = false
			if err := turn.JoinFileShare(key, version); err != nil {
				return err
			}
		}
		link.Share, err = turn.AddShare(key, request.Scope, version, request.Lifetime, secrets)
		return err
	}
	switch request.Scope {
	case ShareBytes, ShareVersion:
		_, err = s.amend(ctx, actor, access.PutObjectACL, request.Ref, add)
	case ShareLatest:
		err = s.amendFile(ctx, actor, request.Bucket, request.Key, add)
	case ShareFolder:
		err = s.amendFolder(ctx, actor, keymap.Key{Bucket: request.Bucket, Name: request.Key}, add)
	default:
		err = errs.Invalid("a link cannot cover %q", request.Scope)
	}
	if err != nil {
		return ShareLink{}, err
	}
	return link, nil
}

func (s *Store) secretsOf(ctx context.Context, token, password string) (secrets keymap.ShareSecrets, err error) {
	secrets.TokenHash = hashOfToken(token)
	if s.secrets != nil {
		secrets.SealedToken = s.secrets.Seal(sealedTokenID(secrets.TokenHash), token)
	}
	if password != "" {
		secrets.PasswordHash, err = s.sharePasswords.Hash(ctx, password)
	}
	return secrets, err
}

// amendFolder is amend for a folder, which has no version.
func (s *Store) amendFolder(ctx context.Context, actor access.Actor, folder keymap.Key, change func(*keymap.Turn, keymap.Key, *Version) error) error {
	if folder.Name != "" && (valid.Key(folder.Name) != nil || !strings.HasSuffix(folder.Name, "/")) {
		return errs.Invalid("%q is not a folder", folder.Name)
	}
	op := &keymap.Op{Actor: actor, Keys: []keymap.Key{folder}}
	op.Decide = func(turn *keymap.Turn) error { return change(turn, folder, nil) }
	return s.core.Explain(ctx, s.submitWrite(ctx, access.ShareFolder, op))
}

// permitShare refuses someone who may not make a link. It is asked about the maker again whenever the link is opened.
func permitShare(maker access.Actor, scope ShareScope, bucket *Bucket, key string, version *Version) error {
	switch scope {
	case ShareFolder:
		return permit.OnKey(maker, access.ShareFolder, bucket, key)
	case ShareLatest:
		return permit.Check(maker, access.ShareFile, bucket, version)
	default:
		if err := permit.Check(maker, access.PutObjectACL, bucket, version); err != nil {
			return err
		}
		return permit.Check(maker, access.GetObject, bucket, version)
	}
}

// ShareQuery selects a bucket's links.
type ShareQuery struct {
	Bucket string
	// Key, unless it is nil, selects the links to one file or folder.
	Key   *string
	After string
	Limit int
}

// Shares lists unexpired links, newest first. Those who do not manage the bucket see only their own.
func (s *Store) Shares(ctx context.Context, actor access.Actor, query ShareQuery) (page paging.Page[ShareLink], err error) {
	bucket, err := s.core.Bucket(ctx, query.Bucket)
	if err != nil {
		return page, err
	}
	if !May(actor, access.ListOwnShares, &bucket.Bucket, nil) {
		return page, errs.AccessDenied
	}
	if query.Key != nil {
		if err := valid.Text(*query.Key); err != nil {
			return page, err
		}
	}
	limit := paging.Size(query.Limit)
	filter := keymap.ShareFilter{Key: query.Key, Maker: linkMakerSeenBy(actor, &bucket.Bucket), Below: history.End, Limit: limit + 1}
	if position, err := history.ParseSeq(query.After); err == nil {
		filter.Below = position
	}
	stored, err := s.keymap.Shares(ctx, bucket.ID, filter)
	if err != nil {
		return page, s.core.Explain(ctx, err)
	}
	links := make([]ShareLink, len(stored))
	for i, share := range stored {
		links[i] = ShareLink{Share: share.Share, Token: s.tokenFor(actor, share)}
	}
	return paging.Cut(links, limit, func(link ShareLink) string { return link.ID }), nil
}

// linkMakerSeenBy returns the id of the only user whose links the actor may know of, or "" if they may know of all.
func linkMakerSeenBy(actor access.Actor, bucket *Bucket) string {
	if May(actor, access.Manage, bucket, nil) {
		return ""
	}
	return cmp.Or(actor.UserID, "nobody")
}

func isMaker(actor access.Actor, share Share) bool {
	return actor.UserID == share.By.UserID && actor.KeyID == share.By.KeyID
}

// tokenFor returns a link's token to its maker, and otherwise "".
func (s *Store) tokenFor(actor access.Actor, share keymap.StoredShare) string {
	if !isMaker(actor, share.Share) || share.SealedToken == nil || s.secrets == nil {
		return ""
	}
	// If the site's key has changed since, the link still works, and only cannot be shown.
	token, _ := s.secrets.Unseal(sealedTokenID(share.TokenHash), share.SealedToken)
	return token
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
	share := found[0].Share
	permitted := func(bucket *Bucket) error {
		if bucket != nil && isMaker(actor, share) {
			return nil
		}
		return permit.InBucket(actor, access.PutBucketACL, bucket)
	}
	// This is asked first, so that a stranger takes no lock.
	if err := permitted(&bucket.Bucket); err != nil {
		return err
	}
	key := keymap.Key{Bucket: bucketName, Name: share.Key}
	return s.core.Explain(ctx, s.keymap.Submit(ctx, &keymap.Op{Actor: actor, Keys: []keymap.Key{key}, Decide: func(turn *keymap.Turn) error {
		if err := permitted(turn.Bucket(bucketName)); err != nil {
			return err
		}
		return turn.DropShare(key, share)
	}}))
}
