package org.firedamp.inventory.upload;

import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** The answer to an import, which is the same when the file comes again. */
public record Imported<T>(T answer, boolean isNew) {
    public ResponseEntity<T> response() {
        return ResponseEntity.status(isNew ? HttpStatus.CREATED : HttpStatus.OK).body(answer);
    }
}
