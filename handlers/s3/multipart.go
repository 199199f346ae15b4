package s3

import (
	"encoding/xml"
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

type completeRequest struct {
	Parts []struct {
		PartNumber int
		ETag       string
		Others     []struct {
			XMLName xml.Name
			Value   string `xml:",chardata"`
		} `xml:",any"`
	} `xml:"Part"`
}

func (r completeRequest) parts() ([]storage.Part, error) {
	if len(r.Parts) == 0 {
		return nil, s3err.InvalidRequest.New("A completion must list at least one part.")
	}
	if len(r.Parts) > storage.MaxParts {
		return nil, s3err.MalformedXML.New("A completion can list at most %d parts.", storage.MaxParts)
	}
	parts := make([]storage.Part, len(r.Parts))
	for i, listed := range r.Parts {
		parts[i] = storage.Part{Number: listed.PartNumber, ETag: strings.TrimSpace(listed.ETag)}
		for _, other := range listed.Others {
			if name, isChecksum := strings.CutPrefix(other.XMLName.Local, "Checksum"); isChecksum && other.Value != "" {
				parts[i].Checksum = checksum.Sum{Algorithm: checksum.Algorithm(name), Value: other.Value}
			}
		}
	}
	return parts, nil
}

// completion reads the request, whose checksum headers describe the object and not the XML.
func (c *call) completion() (completion storage.Completion, err error) {
	digest, err := contentMD5(c.r.Header)
	if err != nil {
		return completion, err
	}
	body, err := c.readBody(maxListXML, storage.Digests{MD5: digest})
	if err != nil {
		return completion, err
	}
	var request completeRequest
	if err := decodeXML(body, &request); err != nil {
		return completion, err
	}
	if text := c.header("X-Amz-Mp-Object-Size"); text != "" {
		size, err := strconv.ParseInt(text, 10, 64)
		if err != nil {
			return completion, s3err.InvalidArgument.New("x-amz-mp-object-size must be a number of bytes.")
		}
		completion.Size = &size
	}
	if completion.Checksum, err = checksumIn(c.r.Header); err != nil {
		return completion, err
	}
	completion.Conditions = c.writeConditions()
	completion.Parts, err = request.parts()
	return completion, err
}

func (c *call) completeUpload() error {
	completion, err := c.completion()
	if err != nil {
		return err
	}
	written, err := c.store.CompleteUpload(c.ctx(), c.actor, c.upload(), completion)
	if err != nil {
		return err
	}
	c.setWritten(written)
	x := newDocument("CompleteMultipartUploadResult")
	c.writeLocation(x, written)
	x.checksumWithType(written.Checksum)
	return c.reply(x)
}
