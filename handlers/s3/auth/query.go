package auth

import (
	"net/url"
	"strings"

	"cairn/handlers/s3/s3err"
)

const maxQueryParameters = 1000

// Subresources are the query parameters that choose an operation or its target.
// A version 2 signature covers each of them.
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
