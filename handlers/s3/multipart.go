package s3

import (
	"strconv"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/checksum"
)

func (c *call) upload() storage.UploadRef {
	return storage.UploadRef{Bucket: c.bucket, Key: c.key, ID: c.query.Get("uploadId")}
}

func (c *call) partNumber() (int, error) {
	number, err := strconv.Atoi(c.query.Get("partNumber"))
	if err != nil || number < 1 || number > storage.MaxParts {
		return 0, s3err.InvalidArgument.New("partNumber must be between 1 and %d.", storage.MaxParts)
	}
	return number, nil
}

// fullObject reads x-amz-checksum-type. CRC64NVME has no composite form.
func (c *call) fullObject(algorithm checksum.Algorithm) (bool, error) {
	switch kind := strings.ToUpper(c.header("X-Amz-Checksum-Type")); {
	case kind == "":
		return algorithm == checksum.CRC64NVME, nil
	case kind == checksumType(false) && algorithm.Joinable():
		return true, nil
	case kind == checksumType(true) && algorithm != "" && algorithm != checksum.CRC64NVME:
		return false, nil
	default:
		return false, s3err.InvalidRequest.New("The checksum type %q does not go with the algorithm %q.", kind, algorithm)
	}
}

func (c *call) startUpload() error {
	algorithm, err := parseAlgorithm(c.header("X-Amz-Checksum-Algorithm"))
	if err != nil {
		return err
	}
	fullObject, err := c.fullObject(algorithm)
	if err != nil {
		return err
	}
	described, err := c.readDescription()
	if err != nil {
		return err
	}
	upload, err := c.store.StartUpload(c.ctx(), c.actor, storage.NewUpload{
		Bucket: c.bucket, Key: c.key, Metadata: described.metadata, Tags: described.tags, ACL: described.acl, Algorithm: algorithm, FullObject: fullObject,
	})
	if err != nil {
		return err
	}
	if err := c.announceAbort(access.PutObject, upload); err != nil {
		return err
	}
	if algorithm != "" {
		c.set("x-amz-checksum-algorithm", string(algorithm))
		c.set("x-amz-checksum-type", checksumType(!fullObject))
	}
	x := newDocument("InitiateMultipartUploadResult")
	x.text("Bucket", c.bucket)
	x.optional("Key", readable(c.key))
	x.text("UploadId", upload.ID.String())
	return c.reply(x)
}

func (c *call) putPart() error {
	number, err := c.partNumber()
	if err != nil {
		return err
	}
	body, digests, err := c.content()
	if err != nil {
		return err
	}
	part, err := c.store.PutPart(c.ctx(), c.actor, c.upload(), number, body, digests)
	if err != nil {
		return err
	}
	c.set("ETag", quoted(part.ETag))
	c.set(checksumHeader(part.Checksum.Algorithm), part.Checksum.Value)
	return nil
}

func (c *call) copyPart() error {
	number, err := c.partNumber()
	if err != nil {
		return err
	}
	from, err := c.copySource()
	if err != nil {
		return err
	}
	requested, err := parseCopyRange(c.header(copySourcePrefix + "Range"))
	if err != nil {
		return err
	}
	source := storage.Source{Ref: from, Offset: requested.offset, Length: requested.length, Conditions: c.readConditions(copySourcePrefix)}
	part, object, err := c.store.CopyPart(c.ctx(), c.actor, c.upload(), number, source)
	if err != nil {
		return err
	}
	c.setVersion("x-amz-copy-source-version-id", object.Entry, object.Bucket.Versioning)
	x := newDocument("CopyPartResult")
	x.time("LastModified", part.Written)
	x.etag(part.ETag)
	x.checksum(part.Checksum)
	return c.reply(x)
}

func (c *call) abortUpload() error {
	return c.noContent(c.store.AbortUpload(c.ctx(), c.actor, c.upload()))
}
