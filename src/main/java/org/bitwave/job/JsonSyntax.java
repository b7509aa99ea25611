package org.bitwave.job;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;

/** Puts the parser's complaints about a job file into a user's words. */
final class JsonSyntax {
    private JsonSyntax() {}

    /** What follows the file's name in the message. */
    static String explain(JsonProcessingException fault, String text) {
        JsonLocation place = fault.getLocation();
        if (fault instanceof StreamConstraintsException || place == null) {
            return ": a value is nested far too deeply or is far too long; a job is one flat object of options";
        }
        return ", line " + place.getLineNr() + ": not valid JSON: " + cause(fault.getOriginalMessage(), text);
    }

    private static String cause(String message, String text) {
        if (message.contains("end-of-input")) {
            return "the file ends too soon; close every quote, bracket and brace";
        }
        if (message.contains("character escape") || message.contains("hex-digit")) {
            return "a backslash starts an escape; write paths with / or with \\\\";
        }
        if (message.contains("comment") || message.contains("('#'")) {
            return "JSON has no comments; remove them";
        }
        if (message.contains("(''' ") || text.indexOf('\u201c') >= 0 || text.indexOf('\u2018') >= 0) {
            return "keys and text go in plain double quotes (\"); replace single or curly ones";
        }
        if ((message.contains("('}'") || message.contains("(']'")) && !message.contains("colon")) {
            return "a value is missing, or a comma follows the last one; correct it";
        }
        if (message.contains("expecting comma")) {
            return "a comma is missing before this point; add it";
        }
        if (message.contains("expecting double-quote")) {
            return "a key must stand here, in double quotes";
        }
        if (message.startsWith("Unrecognized token") || message.startsWith("Non-standard token")) {
            return "a word stands without quotes; put text in double quotes, and write true and false in lower case";
        }
        if (message.contains("numeric value")) {
            return "a number is malformed; write it in plain digits, with no plus sign or leading zero";
        }
        int detail = message.indexOf(" (for ");
        return detail < 0 ? message : message.substring(0, detail);
    }
}
