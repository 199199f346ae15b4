package storage

import (
	"cairn/storage/internal/keymap"
	"cairn/storage/replica"
)

// Secrets encrypts what the store must be able to read back. Each value is bound to an id.
type Secrets = replica.Secrets

// The stored types that the console, the S3 endpoint and the commands see.
type (
	// Bucket is a bucket with its settings.
	Bucket = keymap.Bucket
	// BucketUsage is a bucket with counts of what it holds.
	BucketUsage = keymap.BucketUsage
	// Usage counts what a bucket holds.
	Usage = keymap.Usage
	// Version is a content version or a delete marker.
	Version = keymap.Version
	// Metadata is what a writer says about a version.
	Metadata = keymap.Metadata
	// Item is a key or a folder in a listing.
	Item = keymap.Item
	// Labels are what a listing says about a version's checksum and storage class.
	Labels = keymap.Labels
	// Listed is an entry or a folder in a listing of versions.
	Listed = keymap.Listed
	// DeletionFilter selects deleted keys by the deletion that hid them.
	DeletionFilter = keymap.DeletionFilter
	// SoftDeletion says how a version left its key's history.
	SoftDeletion = keymap.SoftDeletion
	// Cause says why it left.
	Cause = keymap.Cause
	// DeletedBucket is a bucket that was deleted, and can still be restored.
	DeletedBucket = keymap.DeletedBucket
	// Protection is how a site guards against the loss of content.
	Protection = keymap.Protection
	// VersioningPolicy says how far a site insists on versioning.
	VersioningPolicy = keymap.VersioningPolicy
	// Upload is an unfinished multipart upload.
	Upload = keymap.Upload
	// Part is one part of an upload.
	Part = keymap.Part
	// Assembly is what a version was put together from.
	Assembly = keymap.Assembly
	// CORSRule lets pages from other origins use a bucket.
	CORSRule = keymap.CORSRule
	// Problem is one finding of Check.
	Problem = keymap.Problem
)

// The causes for which a version is soft-deleted.
const (
	ByOverwrite   = keymap.Overwrite
	ByDelete      = keymap.Delete
	ByPurge       = keymap.Purge
	ByEmptyBucket = keymap.EmptyBucket
	ByExpiry      = keymap.Expiry
	ByOtherSite   = keymap.OtherSite
)

// The versioning policies.
const (
	VersioningOptional = keymap.VersioningOptional
	VersioningDefault  = keymap.VersioningDefault
	VersioningRequired = keymap.VersioningRequired
)
