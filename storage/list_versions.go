package storage

import (
	"context"
	"strings"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
)

// VersionPage is part of a listing of versions and markers.
type VersionPage struct {
	paging.Page[Listed]
	// NextVersion goes with Next. It is a position, even for a null version, and
	// so stays valid when that version is removed or replaced.
	NextVersion string
}

// ListVersions returns every entry, by key and then newest first. With
// afterVersion it resumes within the key query.After.
func (s *Store) ListVersions(ctx context.Context, actor access.Actor, query ListQuery, afterVersion string) (VersionPage, error) {
	bucket, within, err := s.listable(ctx, actor, access.ListBucketVersions, query)
	if err != nil {
		return VersionPage{}, err
	}
	below, err := s.resumeBelow(ctx, query.Bucket, within, afterVersion)
	if err != nil {
		return VersionPage{}, s.core.Explain(ctx, err)
	}
	listed, err := s.keymap.ListVersions(ctx, bucket.ID, within, below)
	if err != nil {
		return VersionPage{}, s.core.Explain(ctx, err)
	}
	page := VersionPage{Page: paging.Cut(listed, within.Limit-1, func(l Listed) string { return l.Key })}
	if page.Next != "" && !page.Items[len(page.Items)-1].Folder {
		page.NextVersion = page.Items[len(page.Items)-1].Seq.String()
	}
	return page, nil
}

// resumeBelow returns the position in the cursor's key at which to go on, or zero to skip that key.
func (s *Store) resumeBelow(ctx context.Context, bucket string, within keymap.Range, versionID string) (history.Seq, error) {
	if versionID == "" {
		return history.Seq{}, nil
	}
	if within.After == "" {
		return history.Seq{}, errs.Invalid("a version id marker needs a key marker")
	}
	ref, err := Ref{Bucket: bucket, Key: within.After, VersionID: versionID}.parse()
	if err != nil || !strings.HasPrefix(within.After, within.Prefix) || within.FolderOf(within.After) != "" {
		return history.Seq{}, err
	}
	if !ref.Null {
		return ref.Seq, nil
	}
	found, err := s.keymap.Lookup(ctx, ref)
	if found.Version == nil {
		// Where it stood is unknown now, and repeating entries is safer than skipping them.
		return history.End, err
	}
	return found.Version.Seq, nil
}
