package blob

import (
	"cmp"
	"errors"
	"net/netip"
	"net/url"
	"strings"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/s3utils"
)

// Credentials sign requests to an S3 store.
type Credentials struct{ AccessKey, SecretKey string }

// Address is a prefix in an S3 bucket, and the means to use it.
type Address struct {
	endpoint               url.URL
	bucket, prefix, region string
	credentials            Credentials
	// style is how requests name the bucket. It is no part of where the store is, so String leaves it out.
	style minio.BucketLookupType
}

// styles are the values of a URL's style parameter. Without one, minio-go chooses by the host.
var styles = map[string]minio.BucketLookupType{"": minio.BucketLookupAuto, "host": minio.BucketLookupDNS, "path": minio.BucketLookupPath}

// The URL may hold a secret, so no error quotes it.
var (
	errAddress       = errors.New("expected http[s]://HOST[:PORT]/BUCKET[/PREFIX][?region=NAME][&style=host|path], with special characters percent-encoded")
	errNoCredentials = errors.New("it needs both an access key and a secret key")
)

// ParseAddress reads a store's URL. It uses the credentials in the URL if there are any, and otherwise usual.
func ParseAddress(text string, usual Credentials) (Address, error) {
	parsed, err := url.Parse(text)
	if err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" || parsed.Hostname() == "" || parsed.Fragment != "" {
		return Address{}, errAddress
	}
	address := Address{endpoint: url.URL{Scheme: parsed.Scheme, Host: parsed.Host}, credentials: usual}
	query, err := url.ParseQuery(parsed.RawQuery)
	address.region = cmp.Or(query.Get("region"), s3utils.GetRegionFromURL(address.endpoint), "us-east-1")
	query.Del("region")
	style, knownStyle := styles[query.Get("style")]
	address.style = style
	query.Del("style")
	address.bucket, address.prefix, _ = strings.Cut(strings.Trim(parsed.Path, "/")+"/", "/")
	// An @ in the path is what a secret with an unencoded slash looks like.
	if err != nil || len(query) > 0 || !knownStyle || s3utils.CheckValidBucketName(address.bucket) != nil || strings.Contains(parsed.Path, "@") {
		return Address{}, errAddress
	}
	if style == minio.BucketLookupDNS {
		if err := CheckHostStyle(parsed.Hostname(), address.bucket); err != nil {
			return Address{}, err
		}
	}
	if parsed.User != nil {
		address.credentials.AccessKey = parsed.User.Username()
		address.credentials.SecretKey, _ = parsed.User.Password()
	}
	if address.credentials.AccessKey == "" || address.credentials.SecretKey == "" {
		return Address{}, errNoCredentials
	}
	return address, nil
}

// CheckHostStyle reports why BUCKET.HOST would not be a host name.
func CheckHostStyle(host, bucket string) error {
	if _, err := netip.ParseAddr(host); err == nil {
		return errors.New("a host-style address needs the service's host name, not an IP address")
	}
	if s3utils.CheckValidBucketNameStrict(bucket) != nil {
		return errors.New("a host-style address needs a bucket name of lower-case letters, digits, hyphens and dots")
	}
	return nil
}

// String leaves out the credentials.
func (a Address) String() string {
	return strings.TrimSuffix(a.endpoint.String()+"/"+a.bucket+"/"+a.prefix, "/")
}
