<?php

declare(strict_types=1);

namespace App\Legacy;

final class CsvExport
{
    private const SEPARATOR = ';';

    public function write(string $file, array $rows): void
    {
        $handle = fopen($file, 'w');
        fputs($handle, $this->heading());
        fputs($handle, json_encode($rows, JSON_THROW_ON_ERROR));
        fputs($handle, "\n");
    }

    private function heading(): string
    {
        return $this->quote('sku') . self::SEPARATOR . $this->quote('quantity');
    }

    private function quote(string $cell): string
    {
        return '"' . $cell . '"';
    }
}
