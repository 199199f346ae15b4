package s3

import (
	"cmp"
	"net/url"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
)

const copySourcePrefix = "X-Amz-Copy-Source-"

// parseCopySource reads [/]BUCKET/KEY[?versionId=ID], in which the path is percent-encoded.
func parseCopySource(header string) (ref storage.Ref, err error) {
	path, versionID, named := strings.Cut(header, "?versionId=")
	if path, err = url.PathUnescape(path); err == nil {
		ref.Bucket, ref.Key, _ = strings.Cut(strings.TrimPrefix(path, "/"), "/")
	}
	if ref.VersionID = versionID; ref.Bucket == "" || ref.Key == "" || named && versionID == "" {
		return ref, s3err.InvalidArgument.New("x-amz-copy-source must be BUCKET/KEY, percent-encoded, with an optional ?versionId=ID.")
	}
	return ref, nil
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
	from, fromErr := parseCopySource(c.header("X-Amz-Copy-Source"))
	newMetadata, metadataErr := c.replaces("x-amz-metadata-directive")
	newTags, tagsErr := c.replaces("x-amz-tagging-directive")
	acl, aclErr := c.newVersionACL(c.r.Header)
	algorithm, err := parseAlgorithm(c.header("X-Amz-Checksum-Algorithm"))
	request := storage.CopyRequest{
		From: from, Bucket: c.bucket, Key: c.key, Algorithm: algorithm, ACL: acl,
		Conditions: c.writeConditions(), SourceConditions: c.readConditions(copySourcePrefix),
	}
	if err := cmp.Or(fromErr, metadataErr, tagsErr, aclErr, err); err != nil {
		return request, err
	}
	if c.header(copySourcePrefix+"Range") != "" {
		return request, s3err.InvalidArgument.New("Only a part can be copied from a range.")
	}
	if from == (storage.Ref{Bucket: c.bucket, Key: c.key}) && !newMetadata && algorithm == "" && c.header("X-Amz-Storage-Class") == "" {
		return request, s3err.InvalidRequest.New("This would copy an object onto itself unchanged. Name a version, or replace the metadata.")
	}
	if newMetadata {
		request.Metadata = new(metadataIn(c.r.Header))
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
	x.time("LastModified", copied.Modified())
	x.etag(copied.ETag)
	x.checksumWithType(copied.Checksum)
	return c.reply(x)
}
