package web

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/paging"
)

// ShareDialog is where a file, a version or a folder is shared.
type ShareDialog struct {
	Bucket storage.BucketUsage
	// Scope is what its forms share.
	Scope storage.ShareScope
	Key   string
	// Version is nil for a folder.
	Version *storage.Version
	// Owner owns the bucket. Author is set if someone else wrote the version.
	Owner, Author string
	BucketHolders []Holder
	Holders       []FileHolder
	// MoreVersions is true if Holders leaves out some of the file's shared versions.
	MoreVersions bool
	Links        paging.Page[ShareLink]
	// ChosenLink is the id of the link to draw attention to, such as one that has just been made.
	ChosenLink string
	// Form is what was typed into the form for a person or a link, if it was refused.
	Form Form
	// Address is the file's or the folder's page, and PublicAddress its content, if that is public.
	Address, PublicAddress string
	Question               Form
	Answer                 *Answer
}

// Answer says whether a person can open a version.
type Answer struct {
	Person string
	access.Verdict
	// Grantee describes whom the deciding grant is for.
	Grantee string
}

func (d ShareDialog) title() string {
	if d.Key == "" {
		return "Share " + d.Bucket.Name
	}
	return "Share " + Spell(BaseName(d.Key))
}

// startsWithName reports whether the focus goes to the field for a name, because there is nothing else to look at.
func (d ShareDialog) startsWithName() bool {
	return d.ChosenLink == "" && d.Answer == nil && len(d.Form.Problems)+len(d.Question.Problems) == 0
}

func (d ShareDialog) url() string {
	if d.Scope == storage.ShareVersion {
		return VersionAccessURL(d.Bucket.Name, d.Version)
	}
	return ShareURL(d.Bucket.Name, d.Key)
}

// versionID is the version that its forms name. It is empty unless they share one version.
func (d ShareDialog) versionID() string {
	if d.Scope != storage.ShareVersion {
		return ""
	}
	return d.Version.Seq.String()
}

func (d ShareDialog) peopleURL() string {
	return holderFormURL(d.Bucket.Name, d.Version, d.Scope == storage.ShareLatest)
}

func (d ShareDialog) newLinkURL() string {
	if d.Scope == storage.ShareFolder {
		return BucketURL(d.Bucket.Name, "share", "prefix", d.Key)
	}
	return versionURL(d.Bucket.Name, "share", d.Key, d.versionID())
}

func (d ShareDialog) mayChange(ctx context.Context) bool {
	if d.Scope == storage.ShareFolder {
		return mayShare(ctx, d.Bucket)
	}
	return mayOn(ctx, access.PutObjectACL, d.Bucket, d.Version)
}

// offersBothScopes reports whether the viewer could share the file's latest version, as well as the one shown.
func (d ShareDialog) offersBothScopes(ctx context.Context) bool {
	if d.Version.Latest {
		return mayOn(ctx, access.ShareFile, d.Bucket, d.Version)
	}
	return !d.Version.Withdrawn && mayShare(ctx, d.Bucket)
}

// has reports whether the grantee already has what the dialog's forms would give.
func (d ShareDialog) has(grantee access.Grantee) bool {
	return slices.ContainsFunc(d.Holders, func(holder FileHolder) bool {
		return holder.Grantee == grantee && holder.AlwaysLatest == (d.Scope == storage.ShareLatest)
	})
}

// isHeldBack reports whether the file has a public grant or a link that does not open its latest version.
func (d ShareDialog) isHeldBack() bool {
	if !d.Version.Latest || !d.Version.Unpublished {
		return false
	}
	return d.Version.FileACL.Public() || slices.ContainsFunc(d.Links.Items, func(link ShareLink) bool { return link.FileShare == d.Version.FileShare })
}

// bucketViewers returns those who can open the file or the folder because they have its bucket.
func (d ShareDialog) bucketViewers() []Holder {
	return slices.DeleteFunc(slices.Clone(d.BucketHolders), func(holder Holder) bool { return !holder.opensFiles() })
}

func holderFormURL(bucket string, version *storage.Version, alwaysLatest bool) string {
	if alwaysLatest {
		return BucketURL(bucket, "file-access", "key", version.Key)
	}
	return VersionAccessURL(bucket, version)
}

func (h FileHolder) dialogURL(bucket string) string {
	switch {
	case !h.AlwaysLatest:
		return VersionAccessURL(bucket, h.Version)
	case h.Version.Withdrawn:
		return ObjectURL(bucket, h.Version.Key, "")
	default:
		return ShareURL(bucket, h.Version.Key)
	}
}

func (h FileHolder) rowID() string {
	digest := sha256.Sum256(fmt.Append(nil, h.Version.Key, h.Version.Seq, h.AlwaysLatest, h.Grantee))
	return fmt.Sprintf("holder-%x", digest[:8])
}

func (h FileHolder) mayRemove(ctx context.Context, bucket storage.BucketUsage) bool {
	return mayOn(ctx, access.PutObjectACL, bucket, h.Version) || h.AlwaysLatest && may(ctx, access.PutBucketACL, bucket)
}

// roleToGiveBack is the id of the role with which the viewer could undo the holder's removal, or "" if there is none.
func (h FileHolder) roleToGiveBack(ctx context.Context, bucket storage.BucketUsage) string {
	if h.AlwaysLatest && (h.Version.Withdrawn || !mayOn(ctx, access.ShareFile, bucket, h.Version)) {
		return ""
	}
	role, _ := h.role(VersionRoles)
	return role.ID
}
