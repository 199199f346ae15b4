package console

import (
	"time"

	"cairn/storage"
)

var accessPermissions = map[string]permission{
	"GET /shared-with-me": {allowed: users},
	"GET /suggestions":    {allowed: users, input: "q=re"},

	"GET /buckets/:bucket/access":  {allowed: managers},
	"POST /buckets/:bucket/access": {allowed: managers, input: "who=stranger&role=view"},

	"GET /buckets/:bucket/share":           {allowed: managers, input: "key=file.txt"},
	"GET /buckets/:bucket/version-access":  {allowed: managers, input: "key=file.txt&person=reader"},
	"POST /buckets/:bucket/version-access": {allowed: managers, input: "key=file.txt&who=stranger&role=view"},
	"POST /buckets/:bucket/file-access":    {allowed: managers, input: "key=file.txt&who=stranger&role=view"},
	"POST /buckets/:bucket/publish":        {allowed: managers, input: "key=file.txt"},
	"POST /buckets/:bucket/share":          {allowed: managers, input: "key=file.txt&lifetime=1 day", shows: "/shared?token="},
	"POST /buckets/:bucket/share/revoke":   {allowed: managers, input: "key=file.txt&version=$version&id=$share"},

	"GET /shared":           {allowed: anyone, input: "token=$token"},
	"POST /shared":          {allowed: anyone, input: "token=$token&password=open sesame", prepare: linkToBucket("open sesame")},
	"GET /shared/download":  {allowed: anyone, input: "token=$token&path=file.txt", prepare: linkToBucket("")},
	"GET /shared/content":   {allowed: anyone, input: "token=$token&path=file.txt", prepare: linkToBucket("")},
	"GET /shared/thumbnail": {allowed: anyone, input: "token=$token&path=file.txt", prepare: linkToBucket("")},
	"GET /shared/zip":       {allowed: anyone, input: "token=$token", prepare: linkToBucket("")},
}

// linkToBucket sets $token to that of a link to the bucket's top folder.
func linkToBucket(password string) func(*scene) {
	return func(s *scene) {
		request := storage.NewShareLink{Ref: storage.Ref{Bucket: s.vars["bucket"]}, Scope: storage.ShareFolder, Lifetime: time.Hour, Password: password}
		link, err := s.store.CreateShareLink(s.t.Context(), s.actorOf(asOwner), request)
		must(s.t, err)
		s.vars["token"] = link.Token
	}
}
