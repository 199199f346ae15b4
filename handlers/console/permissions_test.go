package console

// The people who try each route. The admin has no grant on the bucket.
const (
	asAnonymous who = 1 << iota
	asStranger
	asReader
	asWriter
	asManager
	asOwner
	asAdmin

	managers = asManager | asOwner
	writers  = asWriter | managers
	readers  = asReader | writers
	users    = asStranger | readers | asAdmin
	anyone   = asAnonymous | users
)

// permissions has a row for every route. In its input, $bucket is a bucket that keeps versions and holds
// file.txt, whose older version is $version, and the deleted gone.txt; $share and $token are a link to that version.
var permissions = map[string]permission{
	"GET /static/:version/*":     {allowed: anyone},
	"GET /setup":                 {allowed: 0}, // There is an admin.
	"POST /setup":                {allowed: 0, input: "name=eve&email=eve@example.com&password=" + password},
	"GET /login":                 {allowed: anyone},
	"POST /login":                {allowed: anyone, input: "login=stranger&password=" + password, signsOut: true},
	"POST /logout":               {allowed: users, signsOut: true},
	"GET /account":               {allowed: users},
	"POST /account/password":     {allowed: users, incomplete: true},
	"POST /account/sign-ins/end": {allowed: users, incomplete: true},
	"POST /account/keys":         {allowed: users},
	"GET /account/keys/revoke":   {allowed: users, incomplete: true},
	"POST /account/keys/revoke":  {allowed: users, incomplete: true},

	"GET /login/code":                    {allowed: anyone},
	"POST /login/code":                   {allowed: anyone, incomplete: true},
	"GET /login/oidc":                    {allowed: anyone, incomplete: true},
	"GET /login/oidc/callback":           {allowed: anyone, incomplete: true},
	"POST /account/keys/disable":         {allowed: users, incomplete: true},
	"GET /account/second-factor":         {allowed: users},
	"POST /account/second-factor":        {allowed: users, incomplete: true},
	"POST /account/second-factor/remove": {allowed: users, incomplete: true},

	// No user or group has the id in these paths.
	"GET /metrics":               {allowed: asAdmin},
	"GET /admin":                 {allowed: asAdmin},
	"GET /admin/overview":        {allowed: asAdmin},
	"GET /admin/overview/passes": {allowed: asAdmin, input: "worker=collector"},
	"POST /admin/workers":        {allowed: asAdmin, input: "worker=reaper&order=run"},
	"GET /admin/integrity":       {allowed: asAdmin},
	"GET /admin/reaper":          {allowed: asAdmin},
	"GET /admin/reaper/preview":  {allowed: asAdmin},

	"GET /admin/sites":                    {allowed: asAdmin},
	"GET /admin/sites/new":                {allowed: asAdmin},
	"POST /admin/sites/new":               {allowed: asAdmin, incomplete: true},
	"GET /admin/sites/order":              {allowed: asAdmin, input: "order=detach&bucket=$bucket", incomplete: true},
	"POST /admin/sites/order":             {allowed: asAdmin, input: "order=detach&bucket=$bucket", incomplete: true},
	"GET /buckets/:bucket/held-removals":  {allowed: managers},
	"POST /buckets/:bucket/held-removals": {allowed: managers, input: "all=1&decision=overrule"},

	"GET /admin/users":                    {allowed: asAdmin},
	"GET /admin/users/new":                {allowed: asAdmin},
	"POST /admin/users/new":               {allowed: asAdmin, input: "name=eve&email=eve@example.com"},
	"GET /admin/users/:id":                {allowed: asAdmin, incomplete: true},
	"POST /admin/users/:id":               {allowed: asAdmin, incomplete: true},
	"POST /admin/users/:id/password":      {allowed: asAdmin, incomplete: true},
	"POST /admin/users/:id/second-factor": {allowed: asAdmin, incomplete: true},
	"POST /admin/users/:id/link":          {allowed: asAdmin, incomplete: true},
	"POST /admin/users/:id/unlink":        {allowed: asAdmin, incomplete: true},
	"POST /admin/users/:id/remove":        {allowed: asAdmin, incomplete: true},
	"GET /admin/groups":                   {allowed: asAdmin},
	"POST /admin/groups":                  {allowed: asAdmin, input: "name=staff"},
	"GET /admin/groups/:id":               {allowed: asAdmin, incomplete: true},
	"POST /admin/groups/:id":              {allowed: asAdmin, incomplete: true},
	"POST /admin/groups/:id/members":      {allowed: asAdmin, incomplete: true},
	"POST /admin/groups/:id/remove":       {allowed: asAdmin, incomplete: true},

	"GET /":                               {allowed: users},
	"GET /new-bucket":                     {allowed: users},
	"POST /new-bucket":                    {allowed: users, input: "name=$bucket-too"},
	"GET /buckets/:bucket/settings":       {allowed: managers},
	"POST /buckets/:bucket/versioning":    {allowed: managers, input: "state=suspended"},
	"POST /buckets/:bucket/mfa-delete":    {allowed: managers, input: "on=0"},
	"POST /buckets/:bucket/delete-bucket": {allowed: asOwner, input: "confirm=$bucket", incomplete: true},

	"GET /buckets/:bucket/files":        {allowed: readers},
	"GET /buckets/:bucket/new-folder":   {allowed: writers},
	"POST /buckets/:bucket/new-folder":  {allowed: writers, input: "name=new"},
	"GET /buckets/:bucket/upload":       {allowed: writers},
	"POST /buckets/:bucket/upload":      {allowed: writers, incomplete: true},
	"PUT /buckets/:bucket/upload":       {allowed: writers, input: "key=new.txt"},
	"POST /buckets/:bucket/upload/loss": {allowed: writers, input: "key=file.txt"},
	"GET /buckets/:bucket/zip":          {allowed: readers, input: "all=1"},
	"POST /buckets/:bucket/zip":         {allowed: readers, input: "key=file.txt"},
	"POST /buckets/:bucket/copy":        {allowed: writers, input: "key=file.txt&to-bucket=$bucket&to-folder=new"},
	"POST /buckets/:bucket/move":        {allowed: writers, input: "key=file.txt&to-bucket=$bucket&to-folder=new"},
	"POST /buckets/:bucket/delete":      {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/undo":        {allowed: managers, input: "undoes=$job"},

	"POST /buckets/:bucket/upload/start":  {allowed: writers, incomplete: true},
	"PUT /buckets/:bucket/upload/part":    {allowed: writers, incomplete: true},
	"POST /buckets/:bucket/upload/finish": {allowed: writers, incomplete: true},
	"POST /buckets/:bucket/upload/abort":  {allowed: writers, incomplete: true},
	"GET /buckets/:bucket/uploads":        {allowed: writers},
	"POST /buckets/:bucket/compose":       {allowed: writers, input: "key=file.txt"},

	"GET /buckets/:bucket/activity":       {allowed: managers},
	"GET /buckets/:bucket/activity.csv":   {allowed: managers},
	"POST /buckets/:bucket/dismiss-burst": {allowed: managers, incomplete: true},
	"POST /buckets/:bucket/disable-key":   {allowed: managers, incomplete: true},
	"GET /buckets/:bucket/usage":          {allowed: managers},
	"POST /buckets/:bucket/usage":         {allowed: managers, input: "bytes=1GB"},
	"GET /account/activity":               {allowed: users},
	"GET /account/activity.csv":           {allowed: users},
	"GET /admin/activity":                 {allowed: asAdmin},
	"GET /admin/activity.csv":             {allowed: asAdmin},
	"GET /admin/usage":                    {allowed: asAdmin},
	"GET /admin/usage/bucket":             {allowed: asAdmin, input: "name=$bucket"},
	"POST /admin/usage/bucket":            {allowed: asAdmin, input: "name=$bucket&bytes=1GB"},
	"GET /admin/webhook":                  {allowed: asAdmin},
	"POST /admin/webhook":                 {allowed: asAdmin, incomplete: true},
	"POST /admin/webhook/test":            {allowed: asAdmin, incomplete: true},
	"POST /admin/webhook/remove":          {allowed: asAdmin, incomplete: true},

	"GET /buckets/:bucket/cleanup":      {allowed: managers},
	"POST /buckets/:bucket/reaping":     {allowed: managers, input: "min_age=1h"},
	"GET /buckets/:bucket/markers":      {allowed: managers, input: "key=gone.txt"},
	"GET /buckets/:bucket/rule":         {allowed: managers},
	"POST /buckets/:bucket/rule":        {allowed: managers, input: "id=old&noncurrent_days=30&step=save"},
	"POST /buckets/:bucket/rule/remove": {allowed: managers, incomplete: true},

	"GET /buckets/:bucket/deleted":            {allowed: readers},
	"POST /buckets/:bucket/undelete":          {allowed: managers, input: "key=gone.txt"},
	"POST /buckets/:bucket/undelete-matching": {allowed: managers},

	// $job is the owner's finished deletion of gone.txt.
	"GET /buckets/:bucket/past":        {allowed: readers, input: "at=2020-01-01T00:00:00Z"},
	"GET /buckets/:bucket/recovery":    {allowed: writers},
	"POST /buckets/:bucket/recovery":   {allowed: writers, input: "kind=rollback&to=1h ago"},
	"POST /buckets/:bucket/empty":      {allowed: managers},
	"GET /buckets/:bucket/job":         {allowed: managers, input: "job=$job"},
	"GET /buckets/:bucket/job.csv":     {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/start":  {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/pause":  {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/cancel": {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/undo":   {allowed: managers, input: "job=$job"},

	"GET /buckets/:bucket/object":    {allowed: readers, input: "key=file.txt"},
	"GET /buckets/:bucket/download":  {allowed: readers, input: "key=file.txt"},
	"GET /buckets/:bucket/content":   {allowed: readers, input: "key=file.txt&version=$version"},
	"GET /buckets/:bucket/compare":   {allowed: readers, input: "key=file.txt&from=$version"},
	"GET /buckets/:bucket/metadata":  {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/metadata": {allowed: writers, input: "key=file.txt", incomplete: true},
	"POST /buckets/:bucket/restore":  {allowed: writers, input: "key=file.txt&version=$version"},
	"POST /buckets/:bucket/purge":    {allowed: managers, input: "key=file.txt&version=$version&confirm=$bucket"},

	"GET /buckets/:bucket/access":          {allowed: managers},
	"POST /buckets/:bucket/access":         {allowed: managers, input: "who=stranger&role=view"},
	"GET /buckets/:bucket/version-access":  {allowed: managers, input: "key=file.txt&person=reader"},
	"POST /buckets/:bucket/version-access": {allowed: managers, input: "key=file.txt&who=stranger&role=view"},
	"POST /buckets/:bucket/share":          {allowed: managers, input: "key=file.txt&lifetime=1 day"},
	"POST /buckets/:bucket/share/revoke":   {allowed: managers, input: "key=file.txt&version=$version&id=$share"},
	"GET /shared":                          {allowed: anyone, input: "token=$token"},
}
