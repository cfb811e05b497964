"""Images: `loading` turns a file or an array into pixels, `panel_image` draws them."""
