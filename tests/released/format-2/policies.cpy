      * A policy, or a claim on one. Made up, as the data is.
       01  POLICY-RECORD.
           05  KIND                PIC X.
               88  IS-CLAIM        VALUE 'C'.
           05  POLICY-NO           PIC 9(7) COMP-3.
           05  POLICY.
               10  HOLDER          PIC X(12).
               10  PREMIUM         PIC S9(5)V99 COMP-3.
           05  CLAIM REDEFINES POLICY.
               10  CLAIM-DAY       PIC 9(8).
               10  AMOUNT          PIC S9(7)V99 COMP-3.
               10  FILLER          PIC X(3).
           05  COVER-COUNT         PIC S9(4) COMP.
           05  COVER               PIC X(4) OCCURS 0 TO 5
                                   DEPENDING ON COVER-COUNT.
