package storage

import (
	"context"
	"encoding/base64"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/postgres"
)

// SharePassLifetime is how long a visitor is not asked for a link's password again.
const SharePassLifetime = 12 * time.Hour

// Visit is one request's use of a link. It reads with the maker's rights, and only what the link covers.
// Its paths are keys less the link's own, so a link to a file has only the empty one.
type Visit struct {
	Share

	store *Store
	maker access.Actor
	// file is what a link to a file or a version opens.
	file *Object
}

// VisitShare opens a link. That works only while its file is not deleted and its maker could still make it.
// A link with a password needs a pass from UnlockShare.
func (s *Store) VisitShare(ctx context.Context, token, pass string) (*Visit, error) {
	share, err := s.shareByToken(ctx, token)
	if err != nil {
		return nil, err
	}
	visit := &Visit{Share: share.Share, store: s}
	if err := visit.admit(ctx); err != nil {
		return nil, err
	}
	if share.HasPassword && !s.isPass(share.ID, pass) {
		return nil, errs.SharePassword
	}
	return visit, nil
}

// OpenShare returns the bytes behind a link to a file that has no password.
func (s *Store) OpenShare(ctx context.Context, token string) (*Reader, error) {
	visit, err := s.VisitShare(ctx, token, "")
	if err != nil {
		return nil, err
	}
	return visit.Open(ctx, "")
}

func (s *Store) shareByToken(ctx context.Context, token string) (*keymap.StoredShare, error) {
	shares, err := s.keymap.ShareByToken(ctx, hashOfToken(token))
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	if len(shares) == 0 {
		return nil, errs.NoSuchShare
	}
	return &shares[0], nil
}

// admit finds the link's maker and its file, and refuses if the link no longer works.
func (v *Visit) admit(ctx context.Context) (err error) {
	s := v.store
	v.maker, err = s.core.ActorNow(ctx, v.By)
	if postgres.IsUnavailable(err) {
		return s.core.Explain(ctx, err)
	}
	if err != nil {
		return errs.NoSuchShare
	}
	found, err := s.keymap.Lookup(ctx, keymap.Ref{Key: keymap.Key{Bucket: v.Bucket, Name: v.Key}, Seq: v.Seq})
	if err != nil {
		return s.core.Explain(ctx, err)
	}
	if v.Scope != ShareFolder {
		if !v.covers(found.Version) {
			return errs.NoSuchShare
		}
		v.file = &Object{Version: *found.Version, Bucket: found.Bucket, blob: found.Blob}
	}
	if permitShare(v.maker, v.Scope, found.Bucket, v.Key, found.Version) != nil {
		return errs.NoSuchShare
	}
	return nil
}

// covers reports whether a link to a file or a version opens the entry that its key has now.
func (v *Visit) covers(version *Version) bool {
	if version == nil || version.Marker || version.Withdrawn {
		return false
	}
	return v.Scope != ShareLatest || version.FileShare == v.FileShare && !version.Unpublished
}

// Open returns the bytes of the link's file, or of the latest version of a file in its folder.
func (v *Visit) Open(ctx context.Context, path string) (*Reader, error) {
	if v.Scope == ShareFolder {
		return v.store.Open(ctx, v.maker, Ref{Bucket: v.Bucket, Key: v.Key + path})
	}
	if path != "" {
		return nil, errs.NoSuchKey
	}
	return v.store.reader(ctx, v.file), nil
}

// Browse returns a page of the link's folder, or of one below it, by name. Its keys are paths.
func (v *Visit) Browse(ctx context.Context, folder, cursor string, limit int) (FolderPage, error) {
	if v.Scope != ShareFolder {
		return FolderPage{}, errs.NoSuchKey
	}
	page, err := v.store.Browse(ctx, v.maker, BrowseQuery{Bucket: v.Bucket, Folder: v.Key + folder, Cursor: cursor, Limit: limit})
	totals := make(map[string]Total, len(page.Totals))
	for key, total := range page.Totals {
		total.Changed = time.Time{} // That may be the time of a deletion.
		totals[strings.TrimPrefix(key, v.Key)] = total
	}
	page.Totals = totals
	// A key with the folder's own name only marks it.
	page.Items = slices.DeleteFunc(page.Items, func(item Item) bool { return item.Key == v.Key+folder })
	for i := range page.Items {
		page.Items[i].Key = strings.TrimPrefix(page.Items[i].Key, v.Key)
	}
	return page, err
}

// Walk calls visit with the path of each file under the link's folder, or under one below it.
func (v *Visit) Walk(ctx context.Context, folder string, visit func(path string) error) error {
	if v.Scope != ShareFolder {
		return errs.NoSuchKey
	}
	return v.store.Walk(ctx, v.maker, Selection{Bucket: v.Bucket, Folders: []string{v.Key + folder}}, func(item Item) error {
		return visit(strings.TrimPrefix(item.Key, v.Key))
	})
}

// UnlockShare checks a link's password, and returns a pass for VisitShare. The address is the visitor's.
func (s *Store) UnlockShare(ctx context.Context, token, password, address string) (pass string, err error) {
	share, err := s.shareByToken(ctx, token)
	if err != nil || !share.HasPassword {
		return "", err
	}
	if err := s.sharePasswords.Check(ctx, share.ID, share.PasswordHash, password, address); err != nil {
		return "", err
	}
	until := s.core.Now().Add(SharePassLifetime).Format(time.RFC3339)
	return base64.RawURLEncoding.EncodeToString(s.secrets.Seal(passID(share.ID), until)), nil
}

// passID is what a pass is bound to. A pass is the time at which it expires, sealed.
func passID(shareID string) string { return "share pass " + shareID }

func (s *Store) isPass(shareID, pass string) bool {
	sealed, err := base64.RawURLEncoding.DecodeString(pass)
	if err != nil {
		return false
	}
	text, err := s.secrets.Unseal(passID(shareID), sealed)
	if err != nil {
		return false
	}
	until, err := time.Parse(time.RFC3339, text)
	return err == nil && s.core.Now().Before(until)
}
