package s3

import (
	"cmp"
	"errors"
	"net/url"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/errs"
)

const copySourcePrefix = "X-Amz-Copy-Source-"

// parseCopySource reads [/]BUCKET/KEY[?versionId=ID], in which the path is percent-encoded.
func parseCopySource(header string) (storage.Ref, error) {
	malformed := s3err.InvalidArgument.New("x-amz-copy-source must be BUCKET/KEY, percent-encoded, with an optional ?versionId=ID.")
	encoded, versionID, hasVersion := strings.Cut(header, "?versionId=")
	path, err := url.PathUnescape(encoded)
	if err != nil {
		return storage.Ref{}, malformed
	}
	bucket, key, _ := strings.Cut(strings.TrimPrefix(path, "/"), "/")
	if bucket == "" || key == "" || hasVersion && versionID == "" {
		return storage.Ref{}, malformed
	}
	return storage.Ref{Bucket: bucket, Key: key, VersionID: versionID}, nil
}

// copySource finds the source of a copy. Amazon reads a "+" in it as a space, and clients such as s5cmd count on
// that. Other clients leave a real "+" unencoded, so it is taken literally if the key with a space cannot be read.
func (c *call) copySource() (storage.Ref, error) {
	header := c.header("X-Amz-Copy-Source")
	literal, err := parseCopySource(header)
	if err != nil {
		return literal, err
	}
	if err := c.expectOwner(literal.Bucket, c.header("X-Amz-Source-Expected-Bucket-Owner")); err != nil {
		return literal, err
	}
	spaced, err := parseCopySource(strings.ReplaceAll(header, "+", "%20"))
	if err != nil || spaced.Key == literal.Key {
		return literal, err
	}
	_, err = c.store.Stat(c.ctx(), c.actor, spaced)
	if errors.Is(err, errs.NoSuchKey) || errors.Is(err, errs.NoSuchVersion) || errors.Is(err, errs.AccessDenied) {
		return literal, nil
	}
	return spaced, err
}

// replaces reads a directive: COPY, which is the default, or REPLACE.
func (c *call) replaces(header string) (bool, error) {
	directive := strings.ToUpper(cmp.Or(c.header(header), "COPY"))
	if directive != "COPY" && directive != "REPLACE" {
		return false, s3err.InvalidArgument.New("%s must be COPY or REPLACE.", header)
	}
	return directive == "REPLACE", nil
}

func (c *call) copyRequest() (storage.CopyRequest, error) {
	from, err := c.copySource()
	if err != nil {
		return storage.CopyRequest{}, err
	}
	newMetadata, err := c.replaces("x-amz-metadata-directive")
	if err != nil {
		return storage.CopyRequest{}, err
	}
	newTags, err := c.replaces("x-amz-tagging-directive")
	if err != nil {
		return storage.CopyRequest{}, err
	}
	acl, err := c.newVersionACL(c.r.Header)
	if err != nil {
		return storage.CopyRequest{}, err
	}
	algorithm, err := parseAlgorithm(c.header("X-Amz-Checksum-Algorithm"))
	if err != nil {
		return storage.CopyRequest{}, err
	}
	request := storage.CopyRequest{
		From: from, Bucket: c.bucket, Key: c.key, Algorithm: algorithm, ACL: acl,
		Conditions: c.writeConditions(), SourceConditions: c.readConditions(copySourcePrefix),
	}

	if c.header(copySourcePrefix+"Range") != "" {
		return request, s3err.InvalidArgument.New("Only a part can be copied from a range.")
	}
	if from == (storage.Ref{Bucket: c.bucket, Key: c.key}) && !newMetadata && algorithm == "" && c.header("X-Amz-Storage-Class") == "" {
		return request, s3err.InvalidRequest.New("This would copy an object onto itself unchanged. Name a version, or replace the metadata.")
	}
	metadata, err := metadataIn(c.r.Header)
	if err != nil {
		return request, err
	}
	// As at Amazon, a copy never takes its source's storage class.
	request.StorageClass = &metadata.StorageClass
	if newMetadata {
		request.Metadata = &metadata
	}
	if newTags {
		request.Tags, err = parseTagQuery(c.header("X-Amz-Tagging"))
	}
	return request, err
}

func (c *call) copyObject() error {
	request, err := c.copyRequest()
	if err != nil {
		return err
	}
	copied, err := c.store.Copy(c.ctx(), c.actor, request)
	if err != nil {
		return err
	}
	c.setWritten(&copied.Written)
	c.setVersion("x-amz-copy-source-version-id", copied.Source.Entry, copied.SourceVersioning)
	x := newDocument("CopyObjectResult")
	x.lastModified(copied.Modified())
	x.etag(copied.ETag)
	x.checksumWithType(copied.Checksum)
	return c.reply(x)
}
