package s3

import (
	"bytes"
	"cmp"
	"errors"
	"slices"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
)

const (
	defaultRegion     = "us-east-1"
	maxBucketsPerPage = 10_000
)

func (c *call) listBuckets() error {
	limit, err := count("max-buckets", c.query.Get("max-buckets"), maxBucketsPerPage)
	if err != nil {
		return err
	}
	if limit < 1 || limit > maxBucketsPerPage {
		return s3err.InvalidArgument.New("max-buckets must be between 1 and %d.", maxBucketsPerPage)
	}
	after, err := c.continuation("")
	if err != nil {
		return err
	}
	x := newDocument("ListAllMyBucketsResult")
	x.open("Buckets")
	for more := true; more; more = after != "" && limit > 0 {
		page, err := c.store.Buckets(c.ctx(), c.actor, storage.BucketQuery{Prefix: c.query.Get("prefix"), After: after, Limit: limit})
		if err != nil {
			return err
		}
		for _, bucket := range page.Items {
			region := cmp.Or(bucket.Location, defaultRegion)
			if requested := c.query.Get("bucket-region"); requested != "" && requested != region {
				continue
			}
			limit--
			x.element("Bucket", func() {
				x.text("Name", bucket.Name)
				x.time("CreationDate", bucket.Created)
				x.text("BucketRegion", region)
			})
		}
		after = page.Next
	}
	x.close("Buckets")
	c.people().write(x, "Owner", c.actor.UserID)
	x.optional("Prefix", c.query.Get("prefix"))
	x.optional("ContinuationToken", tokenFor(after))
	return c.reply(x)
}

// newBucket reads the request. Its body is optional.
func (c *call) newBucket() (storage.NewBucket, error) {
	request := storage.NewBucket{Name: c.bucket}
	var configuration struct {
		LocationConstraint string
		Tags               []tag           `xml:"Tags>Tag"`
		Unknown            unknownElements `xml:",any"`
	}
	body, err := c.readDocument(maxSettingsXML)
	if err != nil {
		return request, err
	}
	if len(bytes.TrimSpace(body)) > 0 {
		if err := decodeXML(body, &configuration); err != nil {
			return request, err
		}
	}
	if err := configuration.Unknown.refuse(); err != nil {
		return request, err
	}
	request.Location = configuration.LocationConstraint
	if request.Tags, err = tagMap(configuration.Tags); err != nil {
		return request, err
	}
	request.ACL, err = c.newBucketACL()
	return request, err
}

func (c *call) createBucket() error {
	request, err := c.newBucket()
	if err != nil {
		return err
	}
	_, err = c.store.CreateBucket(c.ctx(), c.actor, request)
	// In its default region S3 lets an owner create a bucket again, unless with tags, and clients count on that.
	if errors.Is(err, errs.BucketOwned) && cmp.Or(request.Location, defaultRegion) == defaultRegion && len(request.Tags) == 0 {
		err = c.createAgain(request.ACL)
	}
	if err != nil {
		return err
	}
	c.set("Location", "/"+c.bucket)
	return nil
}

// createAgain answers an owner who creates a bucket that they already have. It changes nothing, so it fails where
// success would mislead: if the bucket lacks a grant that was asked for, or is open to everyone in a way that was
// not.
func (c *call) createAgain(requested access.ACL) error {
	bucket, err := c.bucketFor(access.GetBucketACL)
	if err != nil {
		return err
	}
	lacks := func(acl access.ACL, grant access.Grant) bool {
		return !slices.ContainsFunc(acl, func(g access.Grant) bool { return g.Grantee == grant.Grantee && g.Permission == grant.Permission })
	}
	missing := slices.ContainsFunc(requested.Beyond(bucket.Owner), func(g access.Grant) bool { return lacks(bucket.ACL, g) })
	exposed := slices.ContainsFunc(bucket.ACL, func(g access.Grant) bool { return groupURIs[g.Grantee] != "" && lacks(requested, g) })
	if missing || exposed {
		return s3err.BucketAlreadyExists.New("You already have this bucket, with another ACL, which has been left as it is.")
	}
	return nil
}

func (c *call) headBucket() error {
	bucket, err := c.store.Bucket(c.ctx(), c.actor, c.bucket)
	if err != nil {
		return err
	}
	c.set("x-amz-bucket-region", cmp.Or(bucket.Location, defaultRegion))
	return nil
}

func (c *call) deleteBucket() error {
	return c.noContent(c.store.DeleteBucket(c.ctx(), c.actor, c.bucket))
}

func (c *call) getLocation() error {
	bucket, err := c.bucketFor(access.GetBucketLocation)
	if err != nil {
		return err
	}
	x := newDocument("LocationConstraint")
	x.escape(bucket.Location)
	return c.reply(x)
}
