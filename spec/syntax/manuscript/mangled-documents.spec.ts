import "./mangled-documents";
