"""Build time only: the Markdown extension, the MkDocs plugin and the packer of the browser runtime."""
