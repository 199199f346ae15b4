package web

import (
	"context"
	"strconv"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/paging"
)

// VersionTitle writes "Version 4", or just "Version" if the number is not known.
func VersionTitle(number int) string {
	if number == 0 {
		return "Version"
	}
	return "Version " + strconv.Itoa(number)
}

// VersionInSentence writes "version 4", or "that version" if the number is not known.
func VersionInSentence(number int) string {
	if number == 0 {
		return "that version"
	}
	return "version " + strconv.Itoa(number)
}

// briefTime writes a time to the minute. It has a year only if that is not the present one.
func briefTime(t time.Time) string {
	if isThisYear(t) {
		return t.UTC().Format("2 Jan, 15:04 MST")
	}
	return t.UTC().Format("2 Jan 2006, 15:04 MST")
}

func isThisYear(t time.Time) bool { return t.UTC().Year() == time.Now().UTC().Year() }

// versionLabel tells a version from the others, for those who cannot see the row that a control is in.
func versionLabel(moment storage.Moment) string {
	if moment.Number == 0 {
		return "the version of " + exactTime(moment.At)
	}
	return VersionInSentence(moment.Number)
}

// originOf says how a version came from another of the same file, or returns "".
func originOf(moment storage.Moment) string {
	switch {
	case moment.CopyOf == 0:
		return ""
	case moment.EditsMetadata:
		return "Same content as " + VersionInSentence(moment.CopyOf) + ", with other metadata"
	default:
		return "Restored from " + VersionInSentence(moment.CopyOf)
	}
}

// nameAt returns the bucket and the key that a moment of the timeline happened under.
func (o Object) nameAt(moment storage.Moment) (bucket, key string) {
	if moment.Former != nil {
		return moment.Former.Bucket.Name, moment.Former.Key
	}
	return o.Bucket.Name, o.Key
}

// mayRestoreFormer reports whether to offer to make a version from under an earlier name the current one.
func (o Object) mayRestoreFormer(ctx context.Context, moment storage.Moment) bool {
	isRecoverable := !isSoftDeleted(moment.Version) || may(ctx, access.RecoverSoftDeleted, *moment.Former.Bucket)
	return isRecoverable && may(ctx, access.PutObject, o.Bucket)
}

// offersUndelete reports whether the notice above the file has the button that brings it back.
func (o Object) offersUndelete() bool {
	if o.Departure != nil {
		return !o.Departure.IsThere
	}
	return o.Shown != nil && !isSoftDeleted(o.Shown)
}

// PurgeDetail says which version a purge takes, and what is then left of the file. The timeline is its first page.
func PurgeDetail(version *storage.Version, number int, timeline paging.Page[storage.Moment]) string {
	written := "written " + relativeTime(version.Modified()) + " by " + authorName(version.Actor) + ". "
	if number == 0 {
		return "It was " + written + afterPurge(version, timeline)
	}
	return "It is " + VersionInSentence(number) + ", " + written + afterPurge(version, timeline)
}

func afterPurge(version *storage.Version, timeline paging.Page[storage.Moment]) string {
	var hasFormer bool
	// An undelete stands just before the deletion that it undid.
	var wasDeleted, wasUndeleted bool
	for _, moment := range timeline.Items {
		switch moment.Kind {
		case storage.MomentFormerVersion:
			hasFormer = true
		case storage.MomentUndeleted:
			wasUndeleted = true
		case storage.MomentDeleted:
			wasDeleted = !wasUndeleted
		case storage.MomentWritten:
			if !same(moment.Version, version) {
				return afterPurgeOfOne(version, wasDeleted)
			}
		case storage.MomentRemoved:
		}
	}
	switch {
	case timeline.Next != "":
		return "Other versions are kept."
	case hasFormer:
		return "It is the only version under this name, so the file goes with it. The versions from before it was moved stay under its old name."
	default:
		return "It is the file’s only version, so the whole file goes with it."
	}
}

func afterPurgeOfOne(version *storage.Version, wasDeletedBefore bool) string {
	switch {
	case !version.Latest:
		return "Other versions are kept."
	case wasDeletedBefore:
		return "Other versions are kept. The file had been deleted or moved before this one was written, and will be so again."
	default:
		return "Other versions are kept. This is the current one, so the one before it takes its place."
	}
}
