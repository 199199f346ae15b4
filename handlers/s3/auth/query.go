package auth

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"

	"golang.org/x/net/http/httpguts"
)

const maxQueryParameters = 1000

// Subresources are the query parameters that a version 2 signature covers.
// An operation refuses any of them that it does not take.
var Subresources = []string{
	"abac", "accelerate", "acl", "analytics", "annotation", "attributes", "compose", "cors", "default-storage-class",
	"defaultObjectAcl", "delete", "encryption", "intelligent-tiering", "inventory", "job", "legal-hold", "lifecycle",
	"location", "logging", "metadataAnnotationTable", "metadataConfiguration", "metadataInventoryTable",
	"metadataJournalTable", "metadataTable", "metrics", "notification", "object-lock", "ownershipControls", "part",
	"partNumber", "policy", "policyStatus", "publicAccessBlock", "renameObject", "replication", "requestPayment",
	"restore", "retention", "rollback", "select", "select-type", "session", "storageClass", "tagging",
	"torrent", "undelete", "uploadId", "uploads", "versionId", "versioning", "versions", "website",
}

// ResponseOverrides replace the headers of a download. A version 2 signature covers these too.
var ResponseOverrides = []string{
	"response-cache-control", "response-content-disposition", "response-content-encoding",
	"response-content-language", "response-content-type", "response-expires",
}

// Query parses a raw query as the signature does: only '&' separates, and '+' is a space.
func Query(raw string) (url.Values, error) {
	if strings.Count(raw, "&") >= maxQueryParameters {
		return nil, s3err.InvalidURI.New("The query has more than %d parameters.", maxQueryParameters)
	}
	query := url.Values{}
	for pair := range strings.SplitSeq(raw, "&") {
		if pair == "" {
			continue
		}
		rawName, rawValue, _ := strings.Cut(pair, "=")
		name, nameErr := url.QueryUnescape(rawName)
		value, valueErr := url.QueryUnescape(rawValue)
		if nameErr != nil || valueErr != nil {
			return nil, s3err.InvalidURI.New("The query has a '%%' that is not followed by two hexadecimal digits.")
		}
		query[name] = append(query[name], value)
	}
	return query, nil
}

func isAmz(name string) bool {
	const prefix = "x-amz-"
	return len(name) >= len(prefix) && strings.EqualFold(name[:len(prefix)], prefix)
}

// queryHeaders returns the x-amz-* headers that a signer moved into the query.
func queryHeaders(query url.Values, sent http.Header) (http.Header, error) {
	var hoisted http.Header
	for name, values := range query {
		if !isAmz(name) || slices.Contains(parametersV4, name) {
			continue
		}
		value := strings.Join(values, ",")
		if !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) {
			return nil, s3err.InvalidArgument.New("The query parameter %q is not valid as a header.", name)
		}
		if hoisted == nil {
			hoisted = http.Header{}
		}
		for _, other := range [][]string{sent.Values(name), hoisted.Values(name)} {
			if len(other) > 0 && strings.Join(other, ",") != value {
				return nil, s3err.AccessDenied.New("The request gives %s two different values.", name)
			}
		}
		hoisted.Set(name, value)
	}
	return hoisted, nil
}

// adopt adds to header the headers that came in the query, without replacing any.
func adopt(header, hoisted http.Header) {
	for name, values := range hoisted {
		if len(header[name]) == 0 {
			header[name] = values
		}
	}
}
